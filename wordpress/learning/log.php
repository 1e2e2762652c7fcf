<?php
/**
 * The searches that failed, if the administrator has asked for them: each one's words and how often they were typed.
 * Nothing about a visitor is kept, so the rate is limited for the whole site.
 */

namespace FuzzySearch;

defined('ABSPATH') || exit;

/** The log's format while it is on. */
const LOG_OPTION = 'fuzzy_search_log';
const LOG_FORMAT = '1';
/** The minute, times a thousand, plus the reports that it has had. */
const RATE_OPTION = 'fuzzy_search_log_rate';
const REPORTS_PER_MINUTE = 60;
const MOST_LOGGED = 1000;
const LOGGED_DAYS = 90;
const LONGEST_LOGGED = 100;
const LONGEST_REPORT = 8000;

function log_table(): string
{
    return $GLOBALS['wpdb']->prefix . 'fuzzy_search_misses';
}

function is_logging(): bool
{
    return get_option(LOG_OPTION) === LOG_FORMAT;
}

function log_address(): string
{
    return wp_make_link_relative(admin_url('admin-ajax.php?action=fuzzy_search_log'));
}

function start_log(): void
{
    global $wpdb;
    $is_made = $wpdb->query('CREATE TABLE IF NOT EXISTS ' . log_table() . ' (
        hash char(32) NOT NULL PRIMARY KEY,
        words varchar(' . LONGEST_LOGGED . ') NOT NULL,
        times int unsigned NOT NULL,
        last_day date NOT NULL,
        is_dismissed tinyint NOT NULL DEFAULT 0
    ) ' . $wpdb->get_charset_collate());
    if ($is_made) {
        add_option(RATE_OPTION, '0', '', false);
        update_option(LOG_OPTION, LOG_FORMAT);
    }
}

function remove_log(): void
{
    array_map('delete_option', [LOG_OPTION, RATE_OPTION]);
    $GLOBALS['wpdb']->query('DROP TABLE IF EXISTS ' . log_table());
}

/** One statement tests and counts, however many requests come at once. */
function admit_report(): bool
{
    global $wpdb;
    $start = intdiv(time(), MINUTE_IN_SECONDS) * 1000;
    $count = "UPDATE $wpdb->options SET option_value = GREATEST(option_value + 0, %d) + 1 WHERE option_name = %s AND option_value + 0 < %d";
    return (bool) $wpdb->query($wpdb->prepare($count, $start, RATE_OPTION, $start + REPORTS_PER_MINUTE));
}

/** The script has done this already, but anyone can send a report. */
function anonymous(string $query): string
{
    $patterns = ['/\S*(@|＠|%40)\S*/u', '/[+(]*\p{Nd}(?:[\s.,\/()\p{Pd}]{0,3}\p{Nd}){4,}/u', '/[\s\p{Cc}]+/u'];
    $words = trim((string) preg_replace($patterns, ['[email]', '[number]', ' '], $query));
    return mb_substr(function_exists('mb_strtolower') ? mb_strtolower($words) : strtolower($words), 0, LONGEST_LOGGED);
}

function forget_old_misses(): void
{
    global $wpdb;
    $wpdb->query($wpdb->prepare('DELETE FROM ' . log_table() . ' WHERE last_day < %s', gmdate('Y-m-d', time() - LOGGED_DAYS * DAY_IN_SECONDS)));
}

function log_miss(string $words): void
{
    global $wpdb;
    $table = log_table();
    $insert = "INSERT INTO $table (hash, words, times, last_day) VALUES (%s, %s, 1, %s) ON DUPLICATE KEY UPDATE times = times + 1, last_day = %s";
    $wpdb->query($wpdb->prepare($insert, md5($words), $words, gmdate('Y-m-d'), gmdate('Y-m-d')));
    forget_old_misses();
    $surplus = $wpdb->get_var("SELECT COUNT(*) FROM $table") - MOST_LOGGED;
    if ($surplus > 0) {
        $wpdb->query($wpdb->prepare("DELETE FROM $table WHERE hash != %s ORDER BY times, last_day LIMIT %d", md5($words), $surplus));
    }
}

/** The most frequent first, each with its `hash`, `words` and `times`. */
function misses(int $most): array
{
    forget_old_misses();
    return $GLOBALS['wpdb']->get_results('SELECT hash, words, times FROM ' . log_table() . " WHERE NOT is_dismissed ORDER BY times DESC, last_day DESC LIMIT $most");
}

function take_report(): void
{
    // The script reports one search at a time.
    $entry = json_decode(file_get_contents('php://input', false, null, 0, LONGEST_REPORT), true)['entries'][0] ?? null;
    $words = is_string($entry['query'] ?? null) ? anonymous($entry['query']) : '';
    if (!is_logging() || $words === '') {
        wp_die('', '', is_logging() ? 400 : 404);
    }
    $outcome = $entry['outcome'] ?? '';
    if ($outcome === 'none' || ($outcome === 'partial' && empty($entry['clicked']))) {
        admit_report() ? log_miss($words) : wp_die('', '', 429);
    }
    wp_die('', '', 204);
}

add_action('wp_ajax_nopriv_fuzzy_search_log', __NAMESPACE__ . '\take_report');
