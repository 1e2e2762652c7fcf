<?php
/** Reads the pages that are waiting or due, one at a time, in short spells. */

namespace FuzzySearch;

defined('ABSPATH') || exit;

const READING_EVENT = 'fuzzy_search_read';
const SPELL_SECONDS = 15;
const PAGE_SECONDS = 10;
const RETRY_SECONDS = 5 * MINUTE_IN_SECONDS;
/** A page that shows less than this of its record has closed. One with a changing line or two has not. */
const STILL_SHOWN = 0.8;

/** The ids of the posts with no reading, then of those that were due by then. One that broke off must not hold up the rest. */
function to_read(int $due_by): array
{
    $ids = array_keys(candidates());
    $readings = readings();
    $due = array_filter($ids, fn (int $id): bool => isset($readings[$id]) && $readings[$id]->due_at <= $due_by);
    $unfinished = array_intersect($ids, unfinished_ids());
    return [...array_diff($ids, array_keys($readings), $unfinished), ...$due, ...$unfinished];
}

function read_soon(int $delay = 0): void
{
    $planned = wp_next_scheduled(READING_EVENT);
    if (!$planned || $planned > time() + $delay) {
        wp_clear_scheduled_hook(READING_EVENT);
        wp_schedule_single_event(time() + $delay, READING_EVENT);
    }
}

/** Some hosts take the site's address from the request, where a visitor could put any other. */
function can_read(): bool
{
    $blocked = get_option(BLOCKED_OPTION);
    return is_same_site(get_option('home'), get_option(HOME_OPTION)) && (!$blocked || $blocked['at'] + RETRY_SECONDS < time());
}

function is_same_site(string $one, string $other): bool
{
    return set_url_scheme($one, 'http') === set_url_scheme($other, 'http');
}

/** Returns false, and keeps what was known of the post, if the site cannot reach itself. */
function read_post(int $id): bool
{
    $claim = claim($id);
    $post = get_post($id);
    if (!$post) {
        return true;
    }
    $outcome = read_page($post, PAGE_SECONDS);
    $obstacle = $outcome->record ? '' : obstacle();
    if ($obstacle) {
        update_option(BLOCKED_OPTION, ['at' => time(), 'cause' => $obstacle]);
        return false;
    }
    delete_option(BLOCKED_OPTION);
    keep($id, $claim, $outcome);
    return true;
}

/** Only one request reads at a time, so that a crowd of visitors cannot take all of the server's workers. */
function read_for(int $seconds, int $due_by): void
{
    $end = microtime(true) + $seconds;
    if (!can_read()) {
        return;
    }
    settle_doubt();
    $ids = to_read($due_by);
    if (!$ids || !take_lock($seconds + 2 * PAGE_SECONDS + PING_SECONDS)) {
        return;
    }
    try {
        foreach ($ids as $id) {
            if (!can_read() || !read_post($id) || microtime(true) > $end) {
                break;
            }
        }
    } finally {
        release_lock();
    }
}

/** Reads one published page of each type. If that has closed, so may all of its type, and they leave until they are read. */
function settle_doubt(): void
{
    if (!get_option(DOUBT_OPTION) || !delete_option(DOUBT_OPTION)) {
        return;
    }
    $types = candidates();
    $records = kept_records(array_keys($types));
    $text = fn (?array $record): string => implode(' ', $record['text'] ?? []);
    foreach (array_unique(array_intersect_key($types, $records)) as $type) {
        $ids = array_keys($types, $type, true);
        $lengths = array_map(fn (array $record): int => strlen($text($record)), array_intersect_key($records, array_flip($ids)));
        $longest = array_search(max($lengths), $lengths, true);
        if (!read_post($longest)) {
            return;
        }
        if (share_among(words($text(kept_records([$longest])[$longest] ?? null)), $text($records[$longest])) < STILL_SHOWN) {
            forget(array_diff($ids, [$longest]));
        }
    }
}

add_action(READING_EVENT, function (): void {
    // First, in case PHP's time runs out.
    read_soon(RETRY_SECONDS);
    forget_all_but(array_keys(candidates()));
    read_for(SPELL_SECONDS, time());
    if (!to_read(time() + RETRY_SECONDS)) {
        wp_clear_scheduled_hook(READING_EVENT);
        read_soon(HOUR_IN_SECONDS);
    } elseif (can_read() && to_read(time())) {
        read_soon();
    }
});
