<?php
/** Stands for a shop: products, a cart that lives in a cookie, prices for the trade, and a "coming soon" mode. */

add_action('init', function () {
    register_post_type('product', ['public' => true, 'label' => 'Products']);
    register_post_type('order', ['public' => false]);
    register_taxonomy('product_visibility', 'product', ['public' => false]);
});

add_shortcode('cart', fn () => 'Your basket. Shipping to ' . esc_html($_COOKIE['address'] ?? 'nowhere yet'));
add_filter('body_class', fn ($classes) => is_page('Basket') ? [...$classes, 'woocommerce-cart'] : $classes);

// A product's page shows these beside its content.
add_filter('render_block_core/post-title', function ($title) {
    $product = get_post();
    $price = isset($_COOKIE['trade']) ? '£7.77' : '£20.00';
    return is_singular('product')
        ? "$title<p class=price><del>£25.00</del> $price</p><p>$product->post_excerpt</p><p>SKU: $product->_sku</p>"
        : $title;
});

// It prints its page and lets the request run on.
add_filter('template_include', function ($template) {
    $closed = get_option('shop_launch');
    if (!current_user_can('manage_options') && ($closed === 'site' || ($closed === 'shop' && is_singular('product')))) {
        echo '<html><head><title>', wp_get_document_title(), '</title></head><body><h1>Opening in spring</h1></body></html>';
        return '';
    }
    return $template;
});
