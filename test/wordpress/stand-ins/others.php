<?php
/** Stands for the rest: an SEO plugin, a view counter, a plugin that fails, a maker's own code and a strict host. */

add_filter('wp_robots', fn ($robots) => is_singular() && get_post()->_noindex ? ['noindex' => true] + $robots : $robots);
add_action('template_redirect', function () {
    if (is_singular()) {
        update_post_meta(get_the_ID(), 'views', (int) get_post()->views + 1);
        get_post()->_robots && header('X-Robots-Tag: ' . get_post()->_robots);
    }
});

add_shortcode('broken', fn () => throw new Exception());
add_shortcode('quote', fn ($options) => get_post_status($options['id']) === 'publish' ? get_post($options['id'])->post_content : '');

// The post is locked after its page was drawn, and before the reader has it.
add_shortcode('lock_meanwhile', function () {
    add_action('wp_footer', fn () => get_post()->_members || wp_update_post(['ID' => get_the_ID(), 'meta_input' => ['_members' => 1]]));
});

add_filter('fuzzy_search_record', fn ($record, $post) => $post->_unsearched ? false : $record + array_filter(['shelf' => $post->shelf]), 10, 2);

add_filter('pre_http_request', fn ($reply) => get_option('no_loopback') ? new WP_Error('http_request_failed', 'Connection refused') : $reply);
