<?php
/** The admin page's list of failed searches, and what its buttons do. */

namespace FuzzySearch;

defined('ABSPATH') || exit;

const MISSES_LISTED = 50;
const PAGES_OFFERED = 200;

function print_form(string $act, string $hash, string $controls): void
{
    printf(
        '<form method="post" action="%s" style="display:inline-flex;flex-wrap:wrap;gap:.4em;margin:0 1em .4em 0">%s'
        . '<input type="hidden" name="action" value="fuzzy_search_learn"><input type="hidden" name="act" value="%s"><input type="hidden" name="hash" value="%s">%s</form>',
        esc_url(admin_url('admin-post.php')),
        '<input type="hidden" name="_wpnonce" value="' . esc_attr(wp_create_nonce(NONCE)) . '">',
        $act,
        esc_attr($hash),
        $controls
    );
}

/** Of what is published, so that no rule leads a visitor to a closed page. */
function page_options(array $published): string
{
    $options = '<option value="">Choose a page…</option>';
    foreach (array_slice($published, 0, PAGES_OFFERED, true) as $id => $record) {
        $options .= sprintf('<option value="%d">%s</option>', $id, esc_html(wp_html_excerpt($record['title'] ?? '', 50, '…')));
    }
    return $options;
}

function print_miss(object $miss, string $pages): void
{
    $words = esc_attr($miss->words);
    printf('<tr><td><strong><bdi>%s</bdi></strong> × %s<p class="description" data-query="%s"></p></td><td>', esc_html($miss->words), number_format_i18n($miss->times), $words);
    print_form('teach', $miss->hash, "<input type=\"text\" name=\"find\" required size=\"16\" placeholder=\"Should also find…\" aria-label=\"What $words should also find\"><button class=\"button\">Teach</button>");
    print_form('offer', $miss->hash, "<select name=\"page\" required style=\"max-width:11em\" aria-label=\"A page to offer for $words\">$pages</select><button class=\"button\">Offer</button>");
    print_form('dismiss', $miss->hash, "<button class=\"button button-link\" aria-label=\"Dismiss $words\">Dismiss</button>");
    echo '</td></tr>';
}

function print_fixes(): void
{
    echo fixes() ? '<h2>What you have taught it</h2><table class="widefat striped" id="fuzzy-search-fixes"><tbody>' : '';
    foreach (array_reverse(fixes(), true) as $hash => $fix) {
        $page = offered_page($fix);
        $said = isset($fix['find']) ? "also finds “{$fix['find']}”" : ($page ? 'offers “' . text_of($page->post_title) . '”' : 'offered a page that is no longer published');
        printf('<tr><td>“%s” %s</td><td style="width:6em">', esc_html($fix['words']), esc_html($said));
        print_form('forget', $hash, '<button class="button-link">Remove</button>');
        echo '</td></tr>';
    }
    echo fixes() ? '</tbody></table>' : '';
}

function print_misses(array $published): void
{
    if (!is_logging()) {
        echo '<p>Learn what visitors fail to find. The words of failed searches are counted in this site’s own database, without '
            . 'e-mail addresses and long numbers, and with nothing about who typed them. Words can still be a name, so mention it in your privacy policy.</p>';
        print_form('start', '', '<button class="button button-primary">Keep a log</button>');
        print_fixes();
        return;
    }
    $misses = misses(MISSES_LISTED);
    wp_enqueue_script('fuzzy-search-misses', plugins_url('admin/misses.js', PLUGIN_FILE), ['fuzzy-search'], VERSION, true);
    $options = ['src' => records_address([]), 'fields' => explode(',', SEARCHED_FIELDS), 'config' => (object) taught_settings()];
    printf(
        '<p>These found nothing, or only some of their words. Each is tried again now. What you teach reaches visitors at once, or when your page cache is next emptied.</p>'
        . '<table class="widefat striped" id="fuzzy-search-misses" data-options="%s"><thead><tr><th scope="col" style="width:30%%">Search</th><th scope="col">Mend it</th></tr></thead><tbody>',
        htmlspecialchars(wp_json_encode($options))
    );
    $pages = page_options($published);
    foreach ($misses as $miss) {
        print_miss($miss, $pages);
    }
    echo $misses ? '' : '<tr><td colspan="2">None yet.</td></tr>', '</tbody></table>';
    print_fixes();
    printf('<p class="description" style="margin:1.5em 0 .5em">The log keeps up to %s searches, each until %d days after it was last made.</p>', number_format_i18n(MOST_LOGGED), LOGGED_DAYS);
    print_form('stop', '', '<button class="button">Stop, and delete the log</button>');
}

function learn(string $act, string $hash): void
{
    global $wpdb;
    $words = is_logging() ? $wpdb->get_var($wpdb->prepare('SELECT words FROM ' . log_table() . ' WHERE hash = %s', $hash)) : null;
    $fix = ['teach' => ['find' => sanitize_text_field(posted('find'))], 'offer' => ['page' => absint(posted('page'))]][$act] ?? [];
    if ($act === 'start') {
        start_log();
    } elseif ($act === 'stop') {
        remove_log();
    } elseif ($act === 'forget') {
        keep_fixes(array_diff_key(fixes(), [$hash => true]));
    } elseif ($words !== null && $act === 'dismiss') {
        $wpdb->update(log_table(), ['is_dismissed' => 1], ['hash' => $hash]);
    } elseif ($words !== null && array_filter($fix)) {
        keep_fixes(array_replace(fixes(), [$hash => ['words' => $words] + $fix]));
    }
}

add_action('admin_post_fuzzy_search_learn', function (): void {
    require_administrator();
    learn(posted('act'), posted('hash'));
    wp_safe_redirect(admin_address(['view' => 'misses']));
    exit;
});
