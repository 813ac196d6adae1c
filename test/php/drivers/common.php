<?php

ini_set('html_errors', '0');
error_reporting(E_ERROR | E_PARSE);

/** An object that both sides know by its number. */
final class Token
{
    public function __construct(public int $id) {}
}

/** The form in which both sides report a value. */
function plain(mixed $value): mixed
{
    if ($value instanceof Token) return "token $value->id";
    if (is_object($value)) return 'object';
    if (!is_array($value)) return $value;
    if (!$value) return [];
    if (array_is_list($value)) return array_map(plain(...), $value);
    return ['entries' => array_map(fn($key) => [$key, plain($value[$key])], array_keys($value))];
}

/** What a call gives, or the class of what it throws. */
function outcome(callable $call): mixed
{
    try {
        return plain($call());
    } catch (Throwable $error) {
        return ['throws' => $error::class];
    }
}

/** The keys and values of a loop, which is broken off after 30. */
function pairs(iterable $source): array
{
    $pairs = [];
    foreach ($source as $key => $value) {
        $pairs[] = [$key, $value];
        if (count($pairs) === 30) break;
    }
    return $pairs;
}

/** The calls of overridden methods, in order. */
final class Log
{
    private static array $calls = [];

    public static function add(string $call): void
    {
        self::$calls[] = $call;
    }

    public static function take(): string
    {
        [$calls, self::$calls] = [self::$calls, []];
        return implode(' ', $calls);
    }
}
