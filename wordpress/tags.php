<?php
/** The tags that the block and the shortcode put in a page. */

namespace FuzzySearch;

defined('ABSPATH') || exit;

const SEARCHED_FIELDS = 'title,sku,heading,tags,text';

function tag(string $name, array $attributes, string $inside = ''): string
{
    $written = '';
    foreach (array_filter($attributes, fn ($value): bool => $value !== '' && $value !== false) as $attribute => $value) {
        // WordPress would turn a bare line break into a tag, and words in brackets into a shortcode.
        $written .= $value === true ? " $attribute" : " $attribute=\"" . strtr(esc_attr($value), ["\n" => '&#10;', '[' => '&#91;']) . '"';
    }
    return "<$name$written>$inside</$name>";
}

/** Only those who can mend the page are told what is wrong with it. */
function note(string $text): string
{
    return current_user_can('edit_posts') ? '<p role="note"><strong>Fuzzy Search:</strong> ' . esc_html($text) . '</p>' : '';
}

function over_limit_text(): string
{
    return sprintf('Of %d published items, only %d are searched: pages, then the newest.', published_count(), MOST_RECORDS);
}

/** Contributors can write shortcodes, so no option names an address or carries markup. */
function tags(array $given, string $wrapper_attributes): string
{
    // With no record to search, WordPress's own search is the better one.
    if (get_option(BLOCKED_OPTION) && !in_array('', array_column(readings(), 'reason'), true)) {
        $note = note('The pages have not been read yet. An administrator can do that under Settings → Fuzzy Search.');
        return "<div $wrapper_attributes>$note" . get_search_form(['echo' => false]) . '</div>';
    }
    static $searches = 0;
    $defaults = array_fill_keys(['display', 'grid', 'types', 'filters', 'placeholder', 'synonyms', 'results'], '');
    $options = shortcode_atts($defaults, $given);
    $index = ['index' => 'wordpress-' . ++$searches];

    $asked = wp_parse_list($options['types']);
    $types = array_intersect($asked, searchable_types());
    $notes = '';
    foreach (array_diff($asked, $types) as $unknown) {
        $notes .= note(sprintf('There is no type "%s". Use any of: %s.', $unknown, implode(', ', searchable_types())));
    }
    if (published_count() > MOST_RECORDS) {
        $notes .= note(over_limit_text());
    }

    $box = tag('fuzzy-search', $index + [
        'src' => records_address($types),
        'fields' => SEARCHED_FIELDS,
        'config' => taught_settings() ? wp_json_encode(taught_settings(), JSON_HEX_TAG | JSON_HEX_AMP) : '',
        'telemetry' => is_logging() ? log_address() : '',
        'anonymize' => is_logging(),
        // A box outside the content, as in the header, is on every page, and most visitors never use it.
        'lazy' => in_array($options['display'], ['dialog', 'popup'], true) || !doing_filter('the_content'),
        'placeholder' => $options['placeholder'],
        // A shortcode is one line, so semicolons part its groups.
        'synonym-map' => str_replace(';', "\n", $options['synonyms']),
        'max-results' => absint($options['results']) ?: '',
    ]);
    $filters = '';
    if ($options['display'] !== 'popup' && filter_var($options['filters'], FILTER_VALIDATE_BOOLEAN)) {
        $filters .= count($types) === 1 ? '' : tag('fuzzy-filter', $index + ['field' => 'type']);
        $filters .= tag('fuzzy-filter', $index + ['field' => 'tags']);
    }
    $results = tag('fuzzy-results', $index + [
        'description-field' => 'text',
        'layout' => filter_var($options['grid'], FILTER_VALIDATE_BOOLEAN) ? 'grid' : '',
        'popup' => $options['display'] === 'popup',
    ]);
    $search = $box . $filters . $results;

    wp_enqueue_script('fuzzy-search');
    return "<div $wrapper_attributes>$notes" . ($options['display'] === 'dialog' ? tag('fuzzy-dialog', $index, $search) : $search) . '</div>';
}
