<?php
/** Finds a post's own text in its page, among the theme's menus, the comments and the lists of other posts. */

namespace FuzzySearch;

defined('ABSPATH') || exit;

const UNREAD_TAG = '/^(head|script|style|noscript|template|svg|iframe|object|video|audio|select|textarea|dialog|nav|fuzzy-\w+)$/';
const UNSEEN_CLASS = 'screen-reader-text|sr-only|visually-hidden|skip-link';
/** Other posts have their own records, which leave when those posts do. A copy here would stay. */
const OTHERS_CLASS = 'wp-block-(query|post-template|latest-posts|latest-comments|comments|post-comments|post-navigation-link|page-list)'
    . '|wp-block-woocommerce-(product-collection|related-products|product-reviews)|wc-block-grid|woocommerce-result-count|products|related|related-posts|upsells'
    . '|comments-area|comment-respond|woocommerce-Reviews|jp-relatedposts|sharedaddy|wp-embedded-content';
const CONTENT_CLASS = 'entry-content|wp-block-post-content|elementor-widget-theme-post-content';
/** Text is compared in runs of this many words, since single words are on any page. */
const RUN_WORDS = 4;
const MOST_RUNS = 100;

function squeeze(string $text): string
{
    return trim(preg_replace('/[\s\x{a0}]+/u', ' ', $text) ?? '');
}

function text_of(string $html): string
{
    return squeeze(Element::parse($html)->text());
}

/** The script reads markup as its text, so text that quotes markup has to stay escaped. */
function as_field(string $text): string
{
    return preg_match('~<[a-z/!]|&#?\w+;~i', $text) ? htmlspecialchars($text, ENT_NOQUOTES, 'UTF-8') : $text;
}

/** Only the words, each between spaces, so that curled quotes and dashes make no difference. */
function words(string $text): string
{
    return ' ' . trim(preg_replace('/[^\p{L}\p{M}\p{N}]+/u', ' ', strtolower($text)) ?? '') . ' ';
}

/** How much of a text stands among `$words`, from 0 to 1. */
function share_among(string $words, string $text): float
{
    $runs = array_slice(array_chunk(explode(' ', trim(words($text))), RUN_WORDS), 0, MOST_RUNS);
    return count(array_filter($runs, fn (array $run): bool => strpos($words, ' ' . implode(' ', $run) . ' ') !== false)) / count($runs);
}

/** The page less what a visitor cannot see or open, and less what belongs to other posts. */
function own_part(Element $page, int $id): Element
{
    $controls = $page->find(fn (Element $element): bool => $element->has('aria-controls'));
    $openable = wp_parse_list(implode(' ', array_map(fn (Element $control): string => $control->get('aria-controls'), $controls)));
    $is_hidden = fn (Element $element): bool =>
        ($element->has('hidden') || preg_match('/display\s*:\s*none/i', $element->get('style')))
        && $element->get('hidden') !== 'until-found'
        && !in_array($element->get('role'), ['tabpanel', 'region'], true)
        && !in_array($element->get('id'), $openable, true);

    return $page->without(fn (Element $element): bool => !in_array($element->name, ['html', 'body'], true) && (
        preg_match(UNREAD_TAG, $element->name)
        || $element->has('data-fuzzy-ignore')
        || $element->get('id') === 'comments'
        || $element->has_class(UNSEEN_CLASS . '|' . OTHERS_CLASS . "|post-(?!$id\b)\d+")
        || $is_hidden($element)
    ));
}

/** The elements that hold the post's content. */
function content_of(Element $own): array
{
    $is_frame = fn (Element $element): bool => in_array($element->name, ['header', 'footer', 'aside'], true);
    $is_content = fn (Element $element): bool => $element->has_class(CONTENT_CLASS);
    $unframed = $own->without($is_frame);
    // Those tags are the site's only outside the content.
    $framed_content = $own->find(fn (Element $element): bool => $is_content($element) || $is_frame($element));
    return $own->find(fn (Element $element): bool => $element->has('data-fuzzy-body'))
        ?: array_values(array_filter($framed_content, $is_content))
        ?: $unframed->find(fn (Element $element): bool => $element->name === 'main' || $element->get('role') === 'main')
        ?: [$unframed];
}

/** Adds an element's text to the last of the sections, and starts another at each heading. */
function add_sections(Element $element, array &$sections): void
{
    $gap = $element->is_inline() ? '' : ' ';
    // WooCommerce heads every product's text with "Description", which tells no result from another.
    $label = $element->has_class('woocommerce-Tabs-panel') ? current(array_filter($element->children, 'is_object')) : null;
    foreach ($element->name === 'form' ? [] : [$gap, ...$element->children, $gap] as $child) {
        if ($child === $label && $child->name === 'h2') {
            continue;
        }
        if (is_string($child)) {
            $sections[count($sections) - 1]['text'] .= $child;
        } elseif (preg_match('/^h[1-6]$/', $child->name)) {
            $sections[] = ['heading' => squeeze($child->text()), 'text' => '', 'headingId' => $child->get('id')];
        } else {
            add_sections($child, $sections);
        }
    }
}

/** Three lists that run side by side, as the script reads any site's pages. Text beyond `$room` letters is left out. */
function sections(array $content, string $lead, string $title, int $room): array
{
    $sections = [['heading' => '', 'text' => $lead, 'headingId' => '']];
    foreach ($content as $element) {
        add_sections($element, $sections);
    }
    $lists = ['heading' => [], 'text' => [], 'headingId' => []];
    foreach ($sections as ['heading' => $heading, 'text' => $text, 'headingId' => $id]) {
        $heading = $heading === $title ? '' : $heading;
        $text = $room > 0 ? mb_substr(squeeze($text), 0, $room) : '';
        if ($heading !== '' || $text !== '') {
            $room -= mb_strlen($text);
            $lists['heading'][] = as_field($heading);
            $lists['text'][] = as_field($text);
            $lists['headingId'][] = as_field($id);
        }
    }
    return $lists;
}
