<?php
/**
 * Turns the reply to a logged-out request for a post's page into its record. The database only says what to look for,
 * such as a tag or an SKU: whatever the reply lacks is not in the record.
 */

namespace FuzzySearch;

defined('ABSPATH') || exit;

final class Outcome
{
    private const PERSONAL_CLASS = 'woocommerce-(cart|checkout|account)|edd-(checkout|success|purchase-history)';
    private const PERSONAL_OPTIONS = ['woocommerce_cart_page_id', 'woocommerce_checkout_page_id', 'woocommerce_myaccount_page_id'];
    private const PRICE_CLASS = 'price|wp-block-woocommerce-product-price';

    public ?array $record = null;
    /** Why there is no record: a key of `REASONS`, or an HTTP status. */
    public string $reason = '';
    /** Another try may do better. */
    public bool $is_passing = false;

    private \WP_Post $post;
    private Element $page;
    private Element $own;
    private array $content;
    /** The words of the whole reply, attributes included. */
    private string $words;

    /** A status of 0 means that no answer came. */
    public function __construct(\WP_Post $post, int $status, string $robots_header, string $html)
    {
        if ($status !== 200) {
            $this->reason = $status === 0 ? 'silent' : (intdiv($status, 100) === 3 ? 'redirect' : (string) $status);
            $this->is_passing = $status === 0 || $status === 429 || $status >= 500;
            return;
        }
        // One stray byte would make every pattern for Unicode fail.
        $html = htmlspecialchars_decode(htmlspecialchars($html, ENT_NOQUOTES | ENT_SUBSTITUTE, 'UTF-8'), ENT_NOQUOTES);
        $this->post = $post;
        $this->page = Element::parse($html);
        $this->own = own_part($this->page, $post->ID);
        $this->content = content_of($this->own);
        $this->words = words($this->own->text() . Element::decode($html));
        $this->reason = $this->reason_to_leave_out($robots_header);
        $this->record = $this->reason ? null : $this->record();
    }

    private function reason_to_leave_out(string $robots_header): string
    {
        $body = $this->page->named('body')[0] ?? $this->page;
        if ($this->metas('woo-coming-soon-page')) {
            return 'closed';
        }
        if ($body->has_class(self::PERSONAL_CLASS) || in_array($this->post->ID, array_map('get_option', self::PERSONAL_OPTIONS))) {
            return 'personal';
        }
        if (array_filter([$robots_header, ...$this->metas('robots')], __NAMESPACE__ . '\says_noindex')) {
            return 'noindex';
        }

        $written = text_of(strip_shortcodes($this->post->post_content));
        $has_text = substr_count(words($written), ' ') > RUN_WORDS;
        if ($has_text && share_among(words($this->own->text()), $written) > 0) {
            return '';
        }
        $is_password = fn (Element $element): bool => strtolower($element->get('type')) === 'password';
        if (array_filter($this->content, fn (Element $element): bool => (bool) $element->find($is_password))) {
            return 'login';
        }
        // A "coming soon" page answers for every address. A template may also show fields in place of the text.
        $headings = $this->own->find(fn (Element $element): bool => (bool) preg_match('/^h[1-3]$/', $element->name));
        $is_named = $has_text
            ? $this->has_title(words(implode(array_map(fn (Element $heading): string => $heading->text(), $headings))))
            : $this->has_title($this->words) || $body->has_class("(postid|page-id)-{$this->post->ID}");
        return $is_named ? '' : 'replaced';
    }

    private function record(): array
    {
        $title = $this->title();
        $record = ['title' => as_field($title), 'url' => get_permalink($this->post), 'tags' => $this->tags()];
        $room = intdiv(MOST_LETTERS, max(1, min(published_count(), MOST_RECORDS)));
        return $record + sections($this->content, $this->excerpt(), $title, $room) + array_filter([
            'image' => $this->image(),
            'price' => $this->price(),
            'sku' => $this->skus(),
            'lang' => $this->language(),
        ]);
    }

    /** A type that Polylang or WPML does not translate has none, and is searched from every language. */
    private function language(): string
    {
        $type = $this->post->post_type;
        $is_translated = function_exists('pll_is_translated_post_type')
            ? pll_is_translated_post_type($type)
            : apply_filters('wpml_is_translated_post_type', true, $type);
        return $is_translated ? strtolower(($this->page->named('html')[0] ?? $this->page)->get('lang')) : '';
    }

    private function metas(string $name): array
    {
        $metas = array_filter($this->page->named('meta'), fn (Element $meta): bool => strtolower($meta->get('name')) === $name);
        return array_values(array_map(fn (Element $meta): string => $meta->get('content'), $metas));
    }

    private function shows(string $text): bool
    {
        return trim(words($text)) !== '' && strpos($this->words, words($text)) !== false;
    }

    private function written_title(): string
    {
        return text_of(wptexturize($this->post->post_title));
    }

    private function has_title(string $words): bool
    {
        return strpos($words, words($this->written_title())) !== false;
    }

    private function title(): string
    {
        $shown = $this->own->named('h1')[0] ?? $this->page->named('title')[0] ?? null;
        return $this->has_title($this->words) ? $this->written_title() : squeeze($shown ? $shown->text() : '');
    }

    /** A product's short description is its excerpt. Themes put it outside the content. */
    private function excerpt(): string
    {
        $excerpt = text_of(wptexturize(strip_shortcodes($this->post->post_excerpt)));
        $content = words(implode(array_map(fn (Element $element): string => $element->text(), $this->content)));
        return $this->shows($excerpt) && strpos($content, words($excerpt)) === false ? $excerpt : '';
    }

    private function tags(): array
    {
        $names = [];
        foreach (array_diff(array_filter(get_object_taxonomies($this->post), 'is_taxonomy_viewable'), ['post_format']) as $taxonomy) {
            $default = (int) get_option($taxonomy === 'product_cat' ? 'default_product_cat' : 'default_category');
            foreach (get_the_terms($this->post, $taxonomy) ?: [] as $term) {
                if ($term->term_id !== $default && $this->shows(text_of($term->name))) {
                    $names[] = as_field(text_of($term->name));
                }
            }
        }
        return array_values(array_unique($names));
    }

    /** The page may show the picture in another size, whose file's name begins the same. */
    private function image(): string
    {
        $address = (string) get_the_post_thumbnail_url($this->post, 'medium');
        $name = preg_replace('/(-\d+x\d+|-scaled)?\.\w+$/', '', wp_basename((string) wp_parse_url($address, PHP_URL_PATH)));
        return $this->shows($name) ? $address : '';
    }

    /** As shown: a shop may hide its prices from guests, or have others for members. */
    private function price(): string
    {
        $is_outside = fn (Element $element): bool => in_array($element->name, ['del', 'aside', 'footer'], true);
        $main = $this->own->named('main')[0] ?? $this->own;
        $prices = $this->post->post_type === 'product'
            ? $main->without($is_outside)->find(fn (Element $element): bool => $element->has_class(self::PRICE_CLASS))
            : [];
        return $prices ? as_field(squeeze($prices[0]->text())) : '';
    }

    private function skus(): array
    {
        if ($this->post->post_type !== 'product') {
            return [];
        }
        $variations = get_children(['post_parent' => $this->post->ID, 'post_type' => 'product_variation', 'fields' => 'ids']);
        $skus = array_map(fn (int $id): string => (string) get_post_meta($id, '_sku', true), [$this->post->ID, ...$variations]);
        return array_map(__NAMESPACE__ . '\as_field', array_values(array_unique(array_filter($skus, fn (string $sku): bool => $this->shows($sku)))));
    }
}

/** Directives after a crawler's name, as in `bingbot: noindex`, are for it alone. */
function says_noindex(string $directives): bool
{
    $for_all = preg_replace('/(^|,)\s*(?!max-|unavailable_after)[\w-]+\s*:.*/i', '', $directives);
    return (bool) preg_match('/(^|[,\s])(noindex|none)\s*($|[,\s])/im', preg_replace('/:\s+/', ':', $for_all));
}
