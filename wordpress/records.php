<?php
/** The site's published content, as the records that the script searches. */

namespace FuzzySearch;

defined('ABSPATH') || exit;

const PARAMETER = 'fuzzy-search-records';
/** The format's version is in the name. It expires too, since a plugin can change a page without saving it. */
const KEPT_AS = 'fuzzy_search_records_1';
const KEPT_SECONDS = HOUR_IN_SECONDS;
/** Every visitor downloads the records. The letters are shared evenly among them. */
const MOST_RECORDS = 2000;
const MOST_LETTERS = 1500000;
const POSTS_AT_ONCE = 100;

function searchable_types(): array
{
    return array_values(array_diff(get_post_types(['public' => true, 'exclude_from_search' => false]), ['attachment']));
}

/** It is not under the REST API, which many sites close to visitors. With no types, it gives all. */
function records_address(array $types): string
{
    return wp_make_link_relative(add_query_arg(PARAMETER, implode(',', $types) ?: 'all', home_url('/')));
}

function forget_records(): void
{
    delete_transient(KEPT_AS);
}

function published_ids(): array
{
    $query = ['post_status' => 'publish', 'has_password' => false, 'fields' => 'ids', 'numberposts' => MOST_RECORDS];
    // Membership plugins hide posts through the filters that this would otherwise skip.
    $query['suppress_filters'] = false;
    // WooCommerce's way to hide a product from search.
    if (taxonomy_exists('product_visibility')) {
        $hidden = ['taxonomy' => 'product_visibility', 'field' => 'name', 'terms' => 'exclude-from-search'];
        $query['tax_query'] = [$hidden + ['operator' => 'NOT IN']];
    }
    $ids = [];
    foreach ([array_intersect(searchable_types(), ['page']), array_diff(searchable_types(), ['page'])] as $types) {
        $ids = array_merge($ids, $types ? get_posts($query + ['post_type' => array_values($types)]) : []);
    }
    return array_slice($ids, 0, MOST_RECORDS);
}

function tags_of(\WP_Post $post): array
{
    $names = [];
    foreach (array_filter(get_object_taxonomies($post), 'is_taxonomy_viewable') as $taxonomy) {
        foreach (get_the_terms($post, $taxonomy) ?: [] as $term) {
            if ($taxonomy !== 'post_format' && $term->term_id !== (int) get_option('default_category')) {
                $names[] = plain_text($term->name);
            }
        }
    }
    return array_values(array_unique($names));
}

/** The content goes through the same filters as on its own page, so what they hide from visitors stays hidden. */
function record_of(\WP_Post $post, int $room): array
{
    try {
        $html = apply_filters('the_content', $post->post_content);
    } catch (\Throwable $error) {
        // A block that works only on its own page costs that page its text, and no more.
        $html = '';
    }
    $extras = ['image' => get_the_post_thumbnail_url($post, 'medium')];
    if (function_exists('wc_get_product') && ($product = wc_get_product($post)) && $product->get_price() !== '') {
        $extras['price'] = plain_text(wc_price(wc_get_price_to_display($product)));
    }
    return [
        'title' => plain_text(get_the_title($post)),
        'url' => get_permalink($post),
        'type' => get_post_type_object($post->post_type)->labels->name,
        'tags' => tags_of($post),
    ] + sections($html, $room) + array_filter($extras);
}

/** By post type. They are read as a visitor who is not logged in, because all visitors share them. */
function read_records(): array
{
    wp_set_current_user(0);
    $ids = published_ids();
    $records = [];
    foreach (array_chunk($ids, POSTS_AT_ONCE) as $some) {
        _prime_post_caches($some);
        foreach ($some as $id) {
            $post = $GLOBALS['post'] = get_post($id);
            setup_postdata($post);
            $record = apply_filters('fuzzy_search_record', record_of($post, intdiv(MOST_LETTERS, count($ids))), $post);
            if ($record) {
                $records[$post->post_type][] = $record;
            }
        }
    }
    return $records;
}

function kept_records(): array
{
    $records = get_transient(KEPT_AS);
    if (!is_array($records)) {
        // Some shortcodes print instead of returning their text.
        ob_start();
        $records = read_records();
        ob_end_clean();
        set_transient(KEPT_AS, $records, KEPT_SECONDS);
    }
    return $records;
}

function send_records(): void
{
    $types = wp_parse_list(sanitize_text_field(wp_unslash($_GET[PARAMETER])));
    $records = $types === ['all'] ? kept_records() : array_intersect_key(kept_records(), array_flip($types));
    $json = wp_json_encode(array_merge([], ...array_values($records)), JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES);
    $hash = md5($json);
    // A server that compresses the reply adds to its tag.
    $is_known = strpos($_SERVER['HTTP_IF_NONE_MATCH'] ?? '', $hash) !== false;

    status_header($is_known ? 304 : 200);
    header('Content-Type: application/json; charset=utf-8');
    header('X-Content-Type-Options: nosniff');
    header('X-Robots-Tag: noindex');
    header('Cache-Control: no-cache');
    header("ETag: \"$hash\"");
    exit($is_known ? '' : $json);
}
