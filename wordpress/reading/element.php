<?php
/** A page's HTML as a tree. PHP's DOM extension is optional, and WordPress has had a whole parser only since 6.7. */

namespace FuzzySearch;

defined('ABSPATH') || exit;

final class Element
{
    private const MARKUP = '~<!--|<[!?][^>]*+>|<(/?)([a-z][^\s/>]*+)((?:=\s*+"[^"]*+"|=\s*+\'[^\']*+\'|[^>])*+)>~i';
    private const ATTRIBUTE = '~([^\s=/]+)(?:\s*=\s*(?|"([^"]*)"|\'([^\']*)\'|(\S*)))?~';
    private const VOID = '/^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/';
    /** What these hold is not markup. */
    private const RAW = '/^(script|style|textarea|title)$/';
    private const INLINE = '/^(a|abbr|b|bd[io]|cite|code|data|del|dfn|em|font|i|img|ins|kbd|mark|q|s|samp|small|span|strong|su[bp]|time|u|var|wbr)$/';
    /** The next of their kind ends them. */
    private const SIBLINGS = '/^(li|dt|dd|td|th|tr|option)$/';
    private const DEEPEST = 200;

    public string $name;
    public array $attributes = [];
    /** Elements and texts. */
    public array $children = [];

    private function __construct(string $name, string $attributes = '')
    {
        $this->name = $name;
        preg_match_all(self::ATTRIBUTE, $attributes, $pairs, PREG_SET_ORDER);
        foreach ($pairs as $pair) {
            $this->attributes[strtolower($pair[1])] ??= self::decode($pair[2] ?? '');
        }
    }

    public static function parse(string $html): self
    {
        $open = [new self('')];
        for ($at = 0; preg_match(self::MARKUP, $html, $found, PREG_OFFSET_CAPTURE, $at);) {
            [$markup, $start] = $found[0];
            end($open)->children[] = self::decode(substr($html, $at, $start - $at));
            $at = $start + strlen($markup);
            $name = strtolower($found[2][0] ?? '');
            if ($markup === '<!--') {
                $at = min((strpos($html, '-->', $start) ?: strlen($html)) + 3, strlen($html));
            } elseif ($name && $found[1][0]) {
                self::close($open, $name);
            } elseif ($name) {
                $element = self::start($open, new self($name, $found[3][0]));
                if (preg_match(self::RAW, $name)) {
                    $end = stripos($html, "</$name", $at) ?: strlen($html);
                    $element->children[] = self::decode(substr($html, $at, $end - $at));
                    $at = $end;
                }
            }
        }
        end($open)->children[] = self::decode(substr($html, $at));
        return $open[0];
    }

    private static function start(array &$open, self $element): self
    {
        $last = end($open)->name;
        $ends_last = $last === 'p' ? !$element->is_inline() && $element->name !== 'br' : $last === $element->name && preg_match(self::SIBLINGS, $last);
        if ($ends_last) {
            array_pop($open);
        }
        end($open)->children[] = $element;
        if (!preg_match(self::VOID, $element->name) && count($open) < self::DEEPEST) {
            $open[] = $element;
        }
        return $element;
    }

    /** An end tag that nothing opened is ignored. */
    private static function close(array &$open, string $name): void
    {
        for ($depth = count($open) - 1; $depth > 0; $depth--) {
            if ($open[$depth]->name === $name) {
                array_splice($open, $depth);
                return;
            }
        }
    }

    public static function decode(string $text): string
    {
        return html_entity_decode($text, ENT_QUOTES | ENT_HTML5, 'UTF-8');
    }

    public function get(string $attribute): string
    {
        return $this->attributes[$attribute] ?? '';
    }

    public function has(string $attribute): bool
    {
        return isset($this->attributes[$attribute]);
    }

    /** `$names` is a pattern for one whole class name. */
    public function has_class(string $names): bool
    {
        return (bool) preg_match("/(?<!\S)(?:$names)(?!\S)/", $this->get('class'));
    }

    public function is_inline(): bool
    {
        return (bool) preg_match(self::INLINE, $this->name);
    }

    /** The outermost elements inside this one that pass the test. */
    public function find(callable $test): array
    {
        $found = [];
        foreach (array_filter($this->children, 'is_object') as $child) {
            array_push($found, ...($test($child) ? [$child] : $child->find($test)));
        }
        return $found;
    }

    public function named(string $name): array
    {
        return $this->find(fn (self $element): bool => $element->name === $name);
    }

    /** A copy that lacks the elements which pass the test. */
    public function without(callable $test): self
    {
        $copy = clone $this;
        $copy->children = [];
        foreach ($this->children as $child) {
            if (is_string($child) || !$test($child)) {
                $copy->children[] = is_string($child) ? $child : $child->without($test);
            }
        }
        return $copy;
    }

    public function text(): string
    {
        $text = implode('', array_map(fn ($child): string => is_string($child) ? $child : $child->text(), $this->children));
        return $this->is_inline() ? $text : " $text ";
    }
}
