<?php
/**
 * Plugin Name: Fuzzy Search
 * Description: Search that forgives typos. Add the Fuzzy Search block, or the shortcode [fuzzy_search].
 * Version: {{version}}
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * Update URI: false
 */

namespace FuzzySearch;

defined('ABSPATH') || exit;

const VERSION = '{{version}}';
const PLUGIN_FILE = __FILE__;

require __DIR__ . '/posts.php';
require __DIR__ . '/store.php';
require __DIR__ . '/reading/element.php';
require __DIR__ . '/reading/page-text.php';
require __DIR__ . '/reading/outcome.php';
require __DIR__ . '/reading/request.php';
require __DIR__ . '/reading/queue.php';
require __DIR__ . '/changes.php';
require __DIR__ . '/records.php';
require __DIR__ . '/learning/log.php';
require __DIR__ . '/learning/fixes.php';
require __DIR__ . '/tags.php';
if (is_admin()) {
    require __DIR__ . '/admin/actions.php';
    require __DIR__ . '/admin/misses.php';
    require __DIR__ . '/admin/page.php';
}

add_action('init', function (): void {
    // Add-ons are fetched from beside the script, so the version is in the folder's name, where no cache can mix two.
    wp_register_script('fuzzy-search', plugins_url('sdk/' . VERSION . '/fuzzy-sdk.min.js', __FILE__), [], null, true);
    wp_register_script(
        'fuzzy-search-editor',
        plugins_url('block/editor.js', __FILE__),
        ['wp-blocks', 'wp-block-editor', 'wp-components', 'wp-data', 'wp-element'],
        VERSION
    );
    register_block_type(__DIR__ . '/block', [
        'render_callback' => fn (array $options): string => tags($options, get_block_wrapper_attributes()),
    ]);
    add_shortcode('fuzzy_search', fn ($options): string => tags((array) $options, 'class="fuzzy-search"'));
});

// An update runs no activation hook, so each request checks.
add_action('plugins_loaded', function (): void {
    if (!is_store_current()) {
        create_store();
        read_soon();
    }
});

function on_each_site(bool $is_network_wide, callable $act): void
{
    $act();
    foreach ($is_network_wide ? get_sites(['fields' => 'ids', 'number' => 0]) : [] as $site) {
        switch_to_blog($site);
        $act();
        restore_current_blog();
    }
}

// Changes go unseen while the plugin is off, so no page is kept through that.
register_deactivation_hook(__FILE__, fn ($is_network_wide) => on_each_site((bool) $is_network_wide, function (): void {
    wp_unschedule_hook(READING_EVENT);
    remove_store();
}));

function uninstall(): void
{
    on_each_site(is_multisite(), function (): void {
        remove_log();
        delete_option(FIXES_OPTION);
    });
}

if (is_admin()) {
    register_uninstall_hook(__FILE__, __NAMESPACE__ . '\uninstall');
}
