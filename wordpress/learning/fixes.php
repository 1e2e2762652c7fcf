<?php
/** What the administrator has taught the search. Every box on the site gets it as its settings. */

namespace FuzzySearch;

defined('ABSPATH') || exit;

const FIXES_OPTION = 'fuzzy_search_fixes';
const FIXES_FORMAT = 1;

/** By the hash of their `words`, each with words that they also `find`, or a `page` to offer. */
function fixes(): array
{
    $kept = get_option(FIXES_OPTION);
    return ($kept['version'] ?? 0) === FIXES_FORMAT ? $kept['fixes'] : [];
}

function keep_fixes(array $fixes): void
{
    update_option(FIXES_OPTION, ['version' => FIXES_FORMAT, 'fixes' => $fixes]);
}

/** A page that has since been taken down, or locked, is no longer offered. */
function offered_page(array $fix): ?\WP_Post
{
    $post = empty($fix['page']) ? null : get_post($fix['page']);
    return $post && is_post_publicly_viewable($post) && !$post->post_password ? $post : null;
}

function taught_settings(): array
{
    $settings = [];
    foreach (fixes() as $fix) {
        $page = offered_page($fix);
        if (isset($fix['find'])) {
            $settings['synonyms'][] = ['from' => [$fix['words']], 'to' => [$fix['find']]];
        } elseif ($page) {
            $settings['rules'][] = ['when' => $fix['words'], 'goTo' => get_permalink($page), 'label' => text_of($page->post_title)];
        }
    }
    return $settings;
}
