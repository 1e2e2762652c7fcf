<?php
/** A post's HTML as the text of its sections. */

namespace FuzzySearch;

defined('ABSPATH') || exit;

function plain_text(string $html): string
{
    $spaced = preg_replace('~<(?=/?(?:p|div|li|dt|dd|td|th|br|h\d|summary|figcaption|blockquote)\b)~i', ' <', $html);
    $text = html_entity_decode(wp_strip_all_tags($spaced), ENT_QUOTES | ENT_HTML5, 'UTF-8');
    $text = trim(preg_replace('/[\s\x{a0}]+/u', ' ', $text) ?? '');
    // The script reads markup as its text, so text that quotes markup has to stay escaped.
    return preg_match('~<[a-z/!]|&#?\w+;~i', $text) ? htmlspecialchars($text, ENT_NOQUOTES, 'UTF-8') : $text;
}

/** Three lists that run side by side, as the script reads any site's pages. Text beyond `$room` letters is left out. */
function sections(string $html, int $room): array
{
    $content = preg_replace('~<(script|style|nav|form|template)\b.*?</\1>~is', ' ', $html) ?? $html;
    $pieces = preg_split('~<h[1-6]\b([^>]*)>(.*?)</h[1-6]>~is', $content, -1, PREG_SPLIT_DELIM_CAPTURE) ?: [$content];
    $sections = ['heading' => [], 'text' => [], 'headingId' => []];
    foreach (array_chunk(array_merge(['', ''], $pieces), 3) as [$attributes, $heading, $body]) {
        $heading = plain_text($heading);
        $text = mb_substr(plain_text($body), 0, max($room, 0));
        if ($heading === '' && $text === '') {
            continue;
        }
        $room -= mb_strlen($text);
        $sections['heading'][] = $heading;
        $sections['text'][] = $text;
        $sections['headingId'][] = preg_match('/\sid=(["\'])(.*?)\1/i', $attributes, $id) ? plain_text($id[2]) : '';
    }
    return $sections;
}
