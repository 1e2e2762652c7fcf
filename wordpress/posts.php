<?php
/** Which posts may be searched, as far as the database can tell. Their own pages have the last word. */

namespace FuzzySearch;

defined('ABSPATH') || exit;

/** Every visitor downloads the records. The letters are shared evenly among them. */
const MOST_RECORDS = 2000;
const MOST_LETTERS = 1500000;

function searchable_types(): array
{
    return array_values(array_diff(get_post_types(['public' => true, 'exclude_from_search' => false]), ['attachment']));
}

function published_count(): int
{
    return array_sum(array_map(fn (string $type): int => (int) wp_count_posts($type)->publish, searchable_types()));
}

/** The type of each post to read, by id: pages, then the newest. No filter applies, so every request gets the same. */
function candidates(): array
{
    global $wpdb;
    $types = implode("','", esc_sql(searchable_types()));
    $posts = $wpdb->get_results(
        "SELECT ID, post_type FROM $wpdb->posts
        WHERE post_status = 'publish' AND post_password = '' AND post_type IN ('$types')
        ORDER BY post_type = 'page' DESC, post_date DESC, ID DESC LIMIT " . MOST_RECORDS
    );
    return array_column($posts, 'post_type', 'ID');
}

/** Those of the ids that the site's own lists show, in any language. Plugins keep posts out of lists by filters. */
function listed_among(array $ids): array
{
    $query = [
        'post__in' => $ids,
        'post_type' => searchable_types(),
        'fields' => 'ids',
        'numberposts' => MOST_RECORDS,
        'suppress_filters' => false,
        // Polylang would keep to the request's language.
        'lang' => '',
    ];
    // WooCommerce's ways to hide a product from search.
    if (taxonomy_exists('product_visibility')) {
        $terms = ['exclude-from-search', ...(get_option('woocommerce_hide_out_of_stock_items') === 'yes' ? ['outofstock'] : [])];
        $query['tax_query'] = [['taxonomy' => 'product_visibility', 'field' => 'name', 'terms' => $terms, 'operator' => 'NOT IN']];
    }
    $language = apply_filters('wpml_current_language', null);
    do_action('wpml_switch_language', 'all');
    $listed = $ids ? get_posts($query) : [];
    do_action('wpml_switch_language', $language);
    return array_intersect($ids, $listed);
}
