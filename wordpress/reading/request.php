<?php
/** The site asks itself for a page as a stranger would: no cookie, and nothing else of the request that is running. */

namespace FuzzySearch;

defined('ABSPATH') || exit;

const READER_HEADER = 'X-Fuzzy-Search';
const PING_PARAMETER = 'fuzzy-search-ping';
const PING_SECONDS = 5;
/** A server may send its home page on to https, or to a language's. */
const PING_REDIRECTS = 2;
const MOST_PAGE_BYTES = 2 * MB_IN_BYTES;

/** @return array|\WP_Error */
function ask(string $address, int $seconds, int $redirects = 0)
{
    return wp_remote_get($address, [
        'timeout' => $seconds,
        'redirection' => $redirects,
        'limit_response_size' => MOST_PAGE_BYTES,
        'headers' => [READER_HEADER => '1', 'Cache-Control' => 'no-cache'],
        // As for WordPress's own requests to itself.
        'sslverify' => apply_filters('https_local_ssl_verify', false),
    ]);
}

/** Empty if a plugin has pointed the post's link at another site. */
function own_address(\WP_Post $post): string
{
    return wp_validate_redirect((string) get_permalink($post));
}

function read_page(\WP_Post $post, int $seconds): Outcome
{
    $address = own_address($post);
    if (!$address) {
        return new Outcome($post, 302, '', '');
    }
    $reply = ask($address, $seconds);
    // A server may insist on https, or on a last slash.
    $target = implode((array) wp_remote_retrieve_header($reply, 'location'));
    $bare = fn (string $url): string => untrailingslashit(set_url_scheme($url, 'http'));
    if ($target && $bare($target) === $bare($address)) {
        $reply = ask($target, $seconds);
    }
    $robots = implode("\n", (array) wp_remote_retrieve_header($reply, 'x-robots-tag'));
    return new Outcome($post, (int) wp_remote_retrieve_response_code($reply), $robots, wp_remote_retrieve_body($reply));
}

/** Why the site cannot reach itself, if it cannot. This tells a firewall's refusal from a page's own. */
function obstacle(): string
{
    $token = (string) wp_rand();
    $reply = ask(add_query_arg(PING_PARAMETER, $token, trailingslashit(get_option('home'))), PING_SECONDS, PING_REDIRECTS);
    if (is_wp_error($reply)) {
        return $reply->get_error_message();
    }
    $is_answered = strpos(wp_remote_retrieve_body($reply), "pong $token") !== false;
    return $is_answered ? '' : 'Something else answered, with status ' . wp_remote_retrieve_response_code($reply);
}

// Before any plugin can close the site.
add_action('plugins_loaded', function (): void {
    if (isset($_GET[PING_PARAMETER])) {
        nocache_headers();
        exit('pong ' . absint($_GET[PING_PARAMETER]));
    }
}, PHP_INT_MIN);

// "Discourage search engines" marks every page noindex, which would hide which of them the maker has marked.
add_action('wp', function (): void {
    if (isset($_SERVER['HTTP_X_FUZZY_SEARCH']) && get_option('blog_public') === '0') {
        defined('DONOTCACHEPAGE') || define('DONOTCACHEPAGE', true);
        nocache_headers();
        remove_filter('wp_robots', 'wp_robots_noindex');
    }
});
