<?php
/** Answers the script's request for the records. Nothing that is worked out here is kept for another visitor. */

namespace FuzzySearch;

defined('ABSPATH') || exit;

const PARAMETER = 'fuzzy-search-records';
/** A visitor waits about this long for pages that the background has not reached, as where WP-Cron is off. */
const VISITOR_SECONDS = 4;
const POSTS_AT_ONCE = 100;

/** It is not under the REST API, which many sites close to visitors. With no types, it gives all. */
function records_address(array $types): string
{
    return wp_make_link_relative(add_query_arg(PARAMETER, implode(',', $types) ?: 'all', home_url('/')));
}

/** By post id: a record, or why a kept one is held back. `$types` gives each post's type, as `candidates` does. */
function records_for(array $types): array
{
    $user = get_current_user_id();
    wp_set_current_user(0);
    $kept = kept_records(array_keys($types));
    $records = array_fill_keys(array_keys(array_intersect_key($types, $kept)), 'unlisted');
    $is_filtered = has_filter('fuzzy_search_record');
    // Some filters print.
    ob_start();
    foreach (array_chunk(listed_among(array_keys($records)), POSTS_AT_ONCE) as $ids) {
        if ($is_filtered) {
            _prime_post_caches($ids);
        }
        foreach ($ids as $id) {
            $record = array_slice($kept[$id], 0, 2) + ['type' => get_post_type_object($types[$id])->labels->name] + $kept[$id];
            $records[$id] = $is_filtered ? filtered($record, get_post($id)) : $record;
        }
    }
    ob_end_clean();
    wp_set_current_user($user);
    return $records;
}

/** @return array|string */
function filtered(array $record, \WP_Post $post)
{
    setup_postdata($GLOBALS['post'] = $post);
    return apply_filters('fuzzy_search_record', $record, $post) ?: 'filtered';
}

function send_records(): void
{
    read_for(VISITOR_SECONDS, time() - HOUR_IN_SECONDS);
    $asked = wp_parse_list(sanitize_text_field(wp_unslash($_GET[PARAMETER])));
    $records = records_for($asked === ['all'] ? candidates() : array_intersect(candidates(), $asked));
    // The box names the field, so it has to be there on a site with no shop too.
    $with_sku = fn (array $record): array => $record + ['sku' => []];
    $json = wp_json_encode(array_map($with_sku, array_values(array_filter($records, 'is_array'))), JSON_STYLE);
    $hash = md5($json);
    // A server that compresses the reply adds to its tag.
    $is_known = strpos($_SERVER['HTTP_IF_NONE_MATCH'] ?? '', $hash) !== false;

    // A page cache would go on giving out a record that has left.
    defined('DONOTCACHEPAGE') || define('DONOTCACHEPAGE', true);
    status_header($is_known ? 304 : 200);
    header('Content-Type: application/json; charset=utf-8');
    header('X-Content-Type-Options: nosniff');
    header('X-Robots-Tag: noindex');
    header('Cache-Control: private, no-cache');
    header("ETag: \"$hash\"");
    exit($is_known ? '' : $json);
}

// Last of all, so that a plugin which closes the whole site turns this request away too. One that has printed its own
// page leaves no template.
add_filter('template_include', function ($template) {
    if ($template && isset($_GET[PARAMETER])) {
        send_records();
    }
    return $template;
}, PHP_INT_MAX);
