<?php
/** Any change to a post may have closed it, so its record leaves at once, and returns when its page has been read. */

namespace FuzzySearch;

defined('ABSPATH') || exit;

/** How plugins name the settings and the types of post that say who may see what. */
const ABOUT_ACCESS = '/member|restrict|protect|paywall|private|password|access(?!_?token|ib)|coming.?soon|maintenance|^(wpmem|rcp|pmpro|mepr|swpm)_/i';
/** WordPress and WooCommerce change these in the course of other work. */
const BOOKKEEPING = '/^(fuzzy_search_|_(site_)?transient_|cron$|recently_|fresh_site$|user_count$|wp_calendar_|action_scheduler|_edit_|_pingme$|_encloseme$)|_children$/';
/** Long enough that two pages have it by no accident. */
const PASSAGE_LETTERS = 40;
const MOST_PASSAGES = 10;

/** Someone has pressed a button. Counters and caches change settings on mere views, the plugin's own reading included. */
function is_deliberate(): bool
{
    if (PHP_SAPI === 'cli') {
        return !wp_doing_cron();
    }
    $is_sent = ($_SERVER['REQUEST_METHOD'] ?? 'GET') !== 'GET' || isset($_GET['_wpnonce']);
    $is_routine = in_array($_REQUEST['action'] ?? '', ['heartbeat', 'as_async_request_queue_runner'], true);
    return $is_sent && !$is_routine && did_action('init') && current_user_can('edit_posts');
}

/** Now, and again as the request ends: a page that is read between the two may lack the rest of the change. */
function withdraw(callable $forget): void
{
    $site = get_current_blog_id();
    $step = function () use ($forget, $site): void {
        if ($site === get_current_blog_id() && is_store_current()) {
            $forget();
            read_soon();
        }
    };
    $step();
    add_action('shutdown', $step);
}

/** With the pages below them, which may inherit a lock, and those that repeat their text. */
function withdraw_posts(array $ids): void
{
    static $done = [];
    $site = get_current_blog_id();
    // One save sets off many hooks.
    $ids = array_filter(
        array_diff($ids, $done[$site] ?? []),
        fn ($id): bool => in_array(get_post_type($id), searchable_types(), true)
    );
    if (!$ids || !is_store_current()) {
        return;
    }
    $done[$site] = [...$done[$site] ?? [], ...$ids];
    $ids = with_descendants(array_values($ids));
    $passages = array_merge([], ...array_map(__NAMESPACE__ . '\passages_of', array_values(kept_records($ids))));
    withdraw(function () use ($ids, $passages): void {
        forget($ids);
        forget_those_quoting(array_unique($passages));
    });
}

function with_descendants(array $ids): array
{
    global $wpdb;
    for ($parents = $ids; $parents; $ids = [...$ids, ...$parents]) {
        $list = implode(',', array_map('intval', $parents));
        $parents = array_diff($wpdb->get_col("SELECT ID FROM $wpdb->posts WHERE post_parent IN ($list) AND post_status = 'publish'"), $ids);
    }
    return $ids;
}

function passages_of(array $record): array
{
    $starts = array_map(fn (string $text): string => mb_substr($text, 0, PASSAGE_LETTERS), array_slice($record['text'], 0, MOST_PASSAGES));
    return array_values(array_filter($starts, fn (string $start): bool => mb_strlen($start) === PASSAGE_LETTERS));
}

function withdraw_all(): void
{
    withdraw(__NAMESPACE__ . '\forget_records');
}

/** For a change that seldom closes a page: the search stays while a few pages are checked, and then all. */
function doubt_all(): void
{
    withdraw(function (): void {
        update_option(DOUBT_OPTION, 1);
        make_all_due();
    });
}

function setting_changed(string $name): void
{
    static $handled = [];
    $is_grave = preg_match(ABOUT_ACCESS, $name) || $name === 'permalink_structure';
    $reaction = __NAMESPACE__ . ($is_grave ? '\withdraw_all' : '\doubt_all');
    if (!isset($handled[$reaction]) && !preg_match(BOOKKEEPING, $name) && is_deliberate()) {
        $handled[$reaction] = true;
        $reaction();
    }
}

function withdraw_term(int $id): void
{
    $term = get_term($id);
    if ($term instanceof \WP_Term) {
        withdraw_posts(get_objects_in_term([$id, ...get_term_children($id, $term->taxonomy)], $term->taxonomy));
    }
}

add_action('clean_post_cache', function ($id, \WP_Post $post): void {
    if (in_array($post->post_type, searchable_types(), true)) {
        withdraw_posts([$id]);
    } elseif (preg_match('/^wp_(block|template)|rule/', $post->post_type) || preg_match(ABOUT_ACCESS, $post->post_type)) {
        setting_changed($post->post_type);
    }
}, 10, 2);

// A post that is no longer published takes its title from the pages that name it.
add_action('post_updated', function ($id, \WP_Post $after, \WP_Post $before): void {
    $title = text_of(wptexturize($before->post_title));
    $has_left = $before->post_status === 'publish' && $after->post_status !== 'publish';
    if ($has_left && $title !== '' && in_array($before->post_type, searchable_types(), true)) {
        withdraw(fn () => forget_those_quoting([$title]));
    }
}, 10, 3);
add_action('before_delete_post', fn ($id) => withdraw_posts([$id]));
add_action('set_object_terms', fn ($id) => withdraw_posts([$id]));
add_action('deleted_term_relationships', fn ($id) => withdraw_posts([$id]));
add_action('edited_term', fn ($id) => withdraw_term((int) $id));

foreach (['added', 'updated', 'deleted'] as $change) {
    add_action("{$change}_post_meta", function ($meta_id, $id, $key): void {
        if ($id && !preg_match(BOOKKEEPING, $key) && (is_deliberate() || wp_doing_cron() || preg_match(ABOUT_ACCESS, $key))) {
            withdraw_posts([$id]);
        }
    }, 10, 3);
    add_action("{$change}_term_meta", function ($meta_id, $id, $key): void {
        if (strpos($key, 'product_count_') !== 0 && is_deliberate()) {
            withdraw_term((int) $id);
        }
    }, 10, 3);
    add_action("{$change}_option", fn ($name) => setting_changed((string) $name));
}
add_action('activated_plugin', __NAMESPACE__ . '\withdraw_all');
add_action('deactivated_plugin', __NAMESPACE__ . '\withdraw_all');

// The site has moved, and the records' links with it. Only an administrator's request is believed.
add_action('admin_init', function (): void {
    if (current_user_can('manage_options') && !is_same_site(get_option('home'), get_option(HOME_OPTION))) {
        update_option(HOME_OPTION, get_option('home'));
        withdraw_all();
    }
});
