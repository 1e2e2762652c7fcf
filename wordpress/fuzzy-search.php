<?php
/**
 * Plugin Name: Fuzzy Search
 * Description: Search that forgives typos. Add the Fuzzy Search block, or the shortcode [fuzzy_search].
 * Version: {{version}}
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 */

namespace FuzzySearch;

defined('ABSPATH') || exit;

const VERSION = '{{version}}';

require __DIR__ . '/page-text.php';
require __DIR__ . '/records.php';
require __DIR__ . '/tags.php';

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

// Last of all, so that a plugin which keeps the whole site behind a login turns this request away too.
add_filter('template_include', function ($template) {
    if (isset($_GET[PARAMETER])) {
        send_records();
    }
    return $template;
}, PHP_INT_MAX);

add_action('clean_post_cache', function (int $id, \WP_Post $post): void {
    if (in_array($post->post_type, searchable_types(), true)) {
        forget_records();
    }
}, 10, 2);
foreach (['edited_term', 'delete_term', 'permalink_structure_changed', 'activated_plugin', 'deactivated_plugin'] as $change) {
    add_action($change, __NAMESPACE__ . '\forget_records');
}
register_deactivation_hook(__FILE__, __NAMESPACE__ . '\forget_records');
