<?php
/** Stands for a translation plugin: a query gives only the posts in the request's language, unless `lang` is empty. */

add_action('pre_get_posts', function ($query) {
    if (!$query->is_main_query() && $query->get('lang', null) === null && array_intersect((array) $query->get('post_type'), ['post', 'page'])) {
        $query->set('meta_query', [['key' => '_french', 'compare' => isset($_GET['french']) ? 'EXISTS' : 'NOT EXISTS']]);
    }
});
add_filter('language_attributes', fn ($attributes) => is_singular() && get_post()->_french ? 'lang="fr-FR"' : $attributes);
