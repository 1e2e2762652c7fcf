<?php
/** Settings → Fuzzy Search: what is published, what is left out, and why. */

namespace FuzzySearch;

defined('ABSPATH') || exit;

const ADMIN_PAGE = 'fuzzy-search';
const ROWS_PER_PAGE = 50;
const SAMPLE_WORDS = 24;
const REASONS = [
    'waiting' => 'It has not been read yet.',
    'login' => 'It asks visitors to log in.',
    'replaced' => 'Visitors get another page in its place.',
    'closed' => 'The shop is in “Coming soon” mode.',
    'personal' => 'It is a cart, a checkout or an account.',
    'noindex' => 'It is marked “noindex”.',
    'redirect' => 'It sends visitors to another address.',
    'unlisted' => 'It is hidden from the site’s lists, or sold out and hidden by the shop.',
    'filtered' => 'Code on this site leaves it out, with the filter fuzzy_search_record.',
    'silent' => 'It did not answer in time. It will be tried again.',
    401 => 'It asks visitors to log in.',
    403 => 'Visitors are refused (error 403).',
    404 => 'Visitors are told that it does not exist (error 404).',
];

function admin_address(array $query = []): string
{
    return add_query_arg(['page' => ADMIN_PAGE] + $query, admin_url('options-general.php'));
}

/** By post id: its record, or why it has none. */
function report(): array
{
    $types = candidates();
    $records = records_for($types);
    $readings = readings();
    $report = [];
    foreach (array_keys($types) as $id) {
        $report[$id] = $records[$id] ?? ($readings[$id]->reason ?? '' ?: 'waiting');
    }
    return $report;
}

function print_blocked_notice(string $advice): void
{
    $blocked = get_option(BLOCKED_OPTION);
    if ($blocked) {
        printf(
            '<div class="notice notice-warning"><p><strong>Fuzzy Search cannot read this site in the background,</strong> so new and changed pages are not searched until your browser has read them. %s</p>'
            . '<p>To mend it, ask your host to allow “loopback requests”. The last one ended with: <em>%s</em></p></div>',
            $advice,
            esc_html($blocked['cause'])
        );
    }
}

function print_reading_notice(int $left): void
{
    wp_enqueue_script('fuzzy-search-reading', plugins_url('admin/reading.js', PLUGIN_FILE), [], VERSION, true);
    printf(
        '<div class="notice notice-info" id="fuzzy-search-reading" data-nonce="%1$s"><p role="status">Reading pages: <span>%2$d</span> to go. '
        . '<progress max="%2$d" value="0" aria-label="Pages read"></progress></p></div>',
        esc_attr(wp_create_nonce(NONCE)),
        $left
    );
}

/** @param array|string $entry */
function print_row(int $id, $entry): void
{
    $post = get_post($id);
    if (is_array($entry)) {
        $facts = array_merge((array) ($entry['price'] ?? []), (array) ($entry['sku'] ?? []), (array) ($entry['tags'] ?? []));
        $said = wp_trim_words(implode(' ', (array) ($entry['text'] ?? [])), SAMPLE_WORDS, '…') ?: 'Only its title.';
    } else {
        $facts = [];
        $said = REASONS[$entry] ?? "Visitors get error $entry. It will be tried again.";
    }
    printf(
        '<tr><td><a href="%s"><strong>%s</strong></a><br>%s</td><td>%s<p class="description">%s</p></td></tr>',
        esc_url(get_permalink($post)),
        esc_html(text_of($post->post_title) ?: '(no title)'),
        esc_html(get_post_type_object($post->post_type)->labels->singular_name),
        esc_html($said),
        esc_html(implode(' · ', $facts))
    );
}

/** Prints a tab for each label, and gives the name of the open one. */
function print_tabs(array $labels): string
{
    $shown = sanitize_key($_GET['view'] ?? '');
    $shown = isset($labels[$shown]) ? $shown : array_key_first($labels);
    echo '<nav class="nav-tab-wrapper" style="margin-bottom:1em">';
    foreach ($labels as $name => $label) {
        $state = $name === $shown ? ' nav-tab-active" aria-current="page' : '';
        printf('<a class="nav-tab%s" href="%s">%s</a>', $state, esc_url(admin_address(['view' => $name])), $label);
    }
    echo '</nav>';
    return $shown;
}

function print_entries(string $shown, string $heading, array $entries): void
{
    $pages = array_chunk($entries, ROWS_PER_PAGE, true) ?: [[]];
    $number = min(max(absint($_GET['paged'] ?? 1), 1), count($pages));
    echo "<table class=\"widefat striped\"><thead><tr><th scope=\"col\" style=\"width:35%\">Title</th><th scope=\"col\">$heading</th></tr></thead><tbody>";
    foreach ($pages[$number - 1] as $id => $entry) {
        print_row($id, $entry);
    }
    echo $entries ? '' : '<tr><td colspan="2">Nothing.</td></tr>', '</tbody></table>';
    $base = admin_address(['view' => $shown]) . '%_%';
    echo '<p>', paginate_links(['base' => $base, 'format' => '&paged=%#%', 'current' => $number, 'total' => count($pages)]), '</p>';
}

function print_admin_page(): void
{
    if (!is_store_current()) {
        wp_die('Fuzzy Search could not make its table in the database, so nothing is published. Ask your host to let WordPress create tables.');
    }
    $report = report();
    $published = array_filter($report, 'is_array');
    $left = count(to_read(time()));
    echo '<div class="wrap" style="max-width:60rem"><h1>Fuzzy Search</h1>';
    print_blocked_notice('It does that while this page is open.');
    if ($left) {
        print_reading_notice($left);
    }
    if (published_count() > MOST_RECORDS) {
        printf('<div class="notice notice-warning"><p>%s</p></div>', esc_html(over_limit_text()));
    }
    printf(
        '<p>To show the search, add the <strong>Fuzzy Search</strong> block to a page or to the header, or write <code>[fuzzy_search]</code>.</p>'
        . '<p>Anyone can download what is published for searching. So each page is read as a visitor who is not logged in sees it: when it is saved, and once a day. '
        . 'Drafts, private posts and those with a password are never read.</p>'
        . '<form method="post" action="%s"><p>%s<button class="button" name="action" value="fuzzy_search_again">Read all pages again</button> '
        . '<a class="button button-link" style="margin-inline:.5em" href="%s">See the published file</a></p></form>',
        esc_url(admin_url('admin-post.php')),
        wp_nonce_field(NONCE, '_wpnonce', false, false),
        esc_url(records_address([]))
    );
    $left_out = array_diff_key($report, $published);
    $shown = print_tabs([
        'published' => 'Published (' . number_format_i18n(count($published)) . ')',
        'left-out' => 'Left out (' . number_format_i18n(count($left_out)) . ')',
        'misses' => 'Searches that failed',
    ]);
    if ($shown === 'misses') {
        print_misses($published);
    } else {
        print_entries($shown, ...($shown === 'published' ? ['How its text begins', $published] : ['Why', $left_out]));
    }
    echo '</div>';
}

add_action('admin_menu', function (): void {
    add_options_page('Fuzzy Search', 'Fuzzy Search', 'manage_options', ADMIN_PAGE, __NAMESPACE__ . '\print_admin_page');
});

add_filter('plugin_action_links_' . plugin_basename(PLUGIN_FILE), fn (array $links): array =>
    ['settings' => '<a href="' . esc_url(admin_address()) . '">What is published</a>'] + $links);

add_action('admin_notices', function (): void {
    $is_fitting = in_array(get_current_screen()->base, ['dashboard', 'plugins', 'edit'], true) && current_user_can('manage_options');
    if ($is_fitting && get_option(BLOCKED_OPTION) && to_read(time())) {
        print_blocked_notice('<a href="' . esc_url(admin_address()) . '">Read them now</a>.');
    }
});
