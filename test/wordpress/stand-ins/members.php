<?php
/** Stands for the membership plugins, each of which hides a post in its own way. */

add_shortcode('members', fn ($options, $text) => is_user_logged_in() ? $text : '');

// Only on the post's own page. It may be locked itself, through its parent, by its tag or with all of its type.
add_filter('the_content', function ($content) {
    $post = get_post();
    $tags = wp_get_post_tags($post->ID);
    $is_locked = $post->_members
        || get_post_meta($post->post_parent, '_members', true)
        || array_filter($tags, fn ($tag) => get_term_meta($tag->term_id, 'level', true))
        || get_option('club_type') === $post->post_type
        || in_array($post->ID, get_option('restricted_ids', []));
    return $is_locked && is_singular() && !is_user_logged_in() ? 'Please log in.' . wp_login_form(['echo' => false]) : $content;
});

add_action('template_redirect', function () {
    if (!is_user_logged_in() && (get_option('locked') || (is_singular() && get_post()->_redirect))) {
        auth_redirect();
    }
});
