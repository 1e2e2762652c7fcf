<?php
/**
 * What each post's page showed, a row for each, in a table of its own: an object cache refuses a large entry, and
 * post meta is copied and exported with the post. A row has a record, or the reason why there is none, or is waiting.
 */

namespace FuzzySearch;

defined('ABSPATH') || exit;

const STORE_FORMAT = '2';
const FORMAT_OPTION = 'fuzzy_search_format';
/** The site's address when the store was made. */
const HOME_OPTION = 'fuzzy_search_home';
/** When the site last failed to reach itself, and why. */
const BLOCKED_OPTION = 'fuzzy_search_blocked';
/** Set while a changed setting may have closed pages. */
const DOUBT_OPTION = 'fuzzy_search_doubt';
/** Until when some request is reading pages. */
const LOCK_OPTION = 'fuzzy_search_lock';
/** Format 1 was this one transient, made inside a visitor's request. It may hold what only that visitor could see. */
const FORMAT_1_TRANSIENT = 'fuzzy_search_records_1';

/** A page can change without being saved, so it is read again after this long. */
const FRESH_SECONDS = DAY_IN_SECONDS;
/** If that keeps failing, its record is no longer published after this long. */
const TRUSTED_SECONDS = WEEK_IN_SECONDS;
const JSON_STYLE = JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES;

function table(): string
{
    return $GLOBALS['wpdb']->prefix . 'fuzzy_search_pages';
}

function is_store_current(): bool
{
    return get_option(FORMAT_OPTION) === STORE_FORMAT;
}

function create_store(): void
{
    global $wpdb;
    delete_transient(FORMAT_1_TRANSIENT);
    // With an object cache, that leaves any copy in the database.
    delete_option('_transient_' . FORMAT_1_TRANSIENT);
    $is_made = $wpdb->query('CREATE TABLE IF NOT EXISTS ' . table() . " (
        post_id bigint unsigned NOT NULL PRIMARY KEY,
        record longtext NULL,
        reason varchar(40) NOT NULL DEFAULT '',
        read_at bigint NOT NULL DEFAULT 0,
        due_at bigint NOT NULL DEFAULT 0,
        claim varchar(36) NOT NULL DEFAULT ''
    ) " . $wpdb->get_charset_collate());
    if ($is_made) {
        update_option(HOME_OPTION, get_option('home'));
        add_option(LOCK_OPTION, '0', '', false);
        update_option(FORMAT_OPTION, STORE_FORMAT);
    }
}

function remove_store(): void
{
    array_map('delete_option', [FORMAT_OPTION, HOME_OPTION, BLOCKED_OPTION, DOUBT_OPTION, LOCK_OPTION]);
    $GLOBALS['wpdb']->query('DROP TABLE IF EXISTS ' . table());
}

/** The `reason`, `read_at` and `due_at` of each page that has been read lately, by post id. */
function readings(): array
{
    $since = time() - TRUSTED_SECONDS;
    return $GLOBALS['wpdb']->get_results('SELECT post_id, reason, read_at, due_at FROM ' . table() . " WHERE read_at > $since", OBJECT_K);
}

/** The posts whose first reading began and never ended, as when PHP runs out of memory. */
function unfinished_ids(): array
{
    return $GLOBALS['wpdb']->get_col('SELECT post_id FROM ' . table() . ' WHERE read_at = 0');
}

/** By post id. */
function kept_records(array $ids): array
{
    $since = time() - TRUSTED_SECONDS;
    $rows = $GLOBALS['wpdb']->get_results('SELECT post_id, record FROM ' . table() . " WHERE read_at > $since AND " . among($ids));
    return array_filter(array_map(fn (?string $json): ?array => json_decode($json ?? '', true), array_column($rows, 'record', 'post_id')));
}

function among(array $ids): string
{
    return 'post_id IN (' . implode(',', array_map('intval', $ids ?: [0])) . ')';
}

/** To be called before a page is asked for. A change to the post meanwhile voids the claim, and so the stale reply. */
function claim(int $id): string
{
    global $wpdb;
    $claim = wp_generate_uuid4();
    $wpdb->query($wpdb->prepare('INSERT INTO ' . table() . ' (post_id, claim) VALUES (%d, %s) ON DUPLICATE KEY UPDATE claim = %s', $id, $claim, $claim));
    return $claim;
}

function keep(int $id, string $claim, Outcome $outcome): void
{
    $row = [
        'record' => $outcome->record ? wp_json_encode($outcome->record, JSON_STYLE) : null,
        'reason' => $outcome->reason,
        'read_at' => time(),
        'due_at' => time() + ($outcome->is_passing ? RETRY_SECONDS : FRESH_SECONDS),
    ];
    $GLOBALS['wpdb']->update(table(), $row, ['post_id' => $id, 'claim' => $claim]);
}

function forget(array $ids): void
{
    $GLOBALS['wpdb']->query('DELETE FROM ' . table() . ' WHERE ' . among($ids));
}

function forget_all_but(array $ids): void
{
    $GLOBALS['wpdb']->query('DELETE FROM ' . table() . ' WHERE NOT ' . among($ids));
}

function forget_records(): void
{
    forget_all_but([]);
}

function forget_those_quoting(array $passages): void
{
    global $wpdb;
    $is_quoted = fn (string $passage): string =>
        $wpdb->prepare('record LIKE %s', '%' . $wpdb->esc_like(substr(wp_json_encode($passage, JSON_STYLE), 1, -1)) . '%');
    if ($passages) {
        $wpdb->query('DELETE FROM ' . table() . ' WHERE ' . implode(' OR ', array_map($is_quoted, $passages)));
    }
}

/** The records stay published until their pages are read again. */
function make_all_due(): void
{
    $GLOBALS['wpdb']->query('UPDATE ' . table() . " SET claim = '', due_at = LEAST(due_at, " . time() . ')');
}

/** One statement tests and takes it, which `update_option` cannot do. */
function take_lock(int $seconds): bool
{
    global $wpdb;
    $take = "UPDATE $wpdb->options SET option_value = %d WHERE option_name = %s AND option_value + 0 < %d";
    return (bool) $wpdb->query($wpdb->prepare($take, time() + $seconds, LOCK_OPTION, time()));
}

function release_lock(): void
{
    global $wpdb;
    $wpdb->update($wpdb->options, ['option_value' => '0'], ['option_name' => LOCK_OPTION]);
}
