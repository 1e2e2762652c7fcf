<?php
/** What the admin page asks of the server. Where the site cannot reach itself, that page's script fetches for it. */

namespace FuzzySearch;

defined('ABSPATH') || exit;

const NONCE = 'fuzzy-search';
const STEP_SECONDS = 3;
const PAGES_PER_STEP = 4;

function require_administrator(): void
{
    check_ajax_referer(NONCE);
    if (!current_user_can('manage_options')) {
        wp_die('Only an administrator can do that.', '', 403);
    }
}

function posted(string $name): string
{
    return is_string($_POST[$name] ?? null) ? wp_unslash($_POST[$name]) : '';
}

add_action('wp_ajax_fuzzy_search_step', function (): void {
    require_administrator();
    read_for(STEP_SECONDS, time());
    $ids = to_read(time());
    $pages = array_map(
        fn (int $id): array => ['id' => $id, 'claim' => claim($id), 'address' => own_address(get_post($id))],
        get_option(BLOCKED_OPTION) ? array_slice($ids, 0, PAGES_PER_STEP) : []
    );
    wp_send_json(['left' => count($ids), 'pages' => $pages]);
});

add_action('wp_ajax_fuzzy_search_keep', function (): void {
    require_administrator();
    $post = get_post((int) posted('id'));
    if ($post && posted('claim')) {
        keep($post->ID, posted('claim'), new Outcome($post, (int) posted('status'), posted('robots'), posted('html')));
    }
    wp_send_json(true);
});

add_action('admin_post_fuzzy_search_again', function (): void {
    require_administrator();
    delete_option(BLOCKED_OPTION);
    doubt_all();
    wp_safe_redirect(admin_address());
    exit;
});
