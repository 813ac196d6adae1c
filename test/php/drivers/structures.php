<?php

/** Orders by tens, so that there are ties. Comparing 66 fails. */
function byTens(int $a, int $b): int
{
    Log::add("compare($a,$b)");
    if ($a === 66 || $b === 66) throw new DomainException();
    return intdiv($a, 10) - intdiv($b, 10);
}

class TensHeap extends SplHeap
{
    protected function compare(mixed $a, mixed $b): int { return byTens($a, $b); }
}

class TensQueue extends SplPriorityQueue
{
    public function compare(mixed $a, mixed $b): int { return byTens($a, $b); }
}

class LoggedMinHeap extends SplMinHeap
{
    protected function compare(mixed $a, mixed $b): int
    {
        Log::add("compare($a,$b)");
        return parent::compare($a, $b);
    }
}

class PlainList extends SplDoublyLinkedList {}

class ModuloStorage extends SplObjectStorage
{
    public function getHash(object $object): string
    {
        if ($object->id >= 100) return "filler $object->id";
        Log::add("getHash($object->id)");
        return (string) ($object->id % 4);
    }
}

function argument(mixed $value, array $tokens): mixed
{
    if (!is_array($value) || array_is_list($value)) return $value;
    if (isset($value['token'])) return $tokens[$value['token']];
    if (isset($value['entries'])) return array_column($value['entries'], 1, 0);
    if (isset($value['byLength'])) return fn($a, $b) => strlen($a) - strlen($b);

    $storage = new SplObjectStorage();
    foreach ($value['storage'] as $id) $storage[$tokens[$id]] = $id * 10;
    return $storage;
}

/** PHP's storage loses its cursor whenever its table is rebuilt, so make room beforehand. */
function roomy(object $target): object
{
    if (!$target instanceof SplObjectStorage) return $target;
    static $filler = new SplObjectStorage();
    while (count($filler) < 150) $filler[new Token(100 + count($filler))] = null;
    foreach (array_reverse([...$filler]) as $token) $target[$token] = null;
    $target->removeAll($filler);
    return $target;
}

/** PHP hashes every object again for a clone, where the library copies the hashes. */
function copyOf(object $target): object
{
    $copy = clone $target;
    Log::take();
    return $copy;
}

/** Calls a method, and translates its result as the manual says. */
function perform(object &$target, string $method, array $args): mixed
{
    if ($method === 'clone') {
        $target = roomy(copyOf($target));
        return null;
    }
    if ($method === 'wrap') {
        $target = new $args[0]($target, ...array_slice($args, 1));
        return null;
    }
    if ($method === 'changeInLoop') {
        $pairs = [];
        foreach ($args[0] ? new IteratorIterator($target) : $target as $key => $value) {
            $change = $args[1][count($pairs)] ?? null;
            $pairs[] = [$key, $value];
            if ($change) outcome(fn() => $target->{$change[0]}(...array_slice($change, 1)));
        }
        return $pairs;
    }
    if ($method === 'foreach') {
        // Here a loop neither consumes a heap nor moves a storage's cursor.
        $spare = method_exists($target, 'isCorrupted') || $target instanceof SplObjectStorage;
        return pairs($spare ? copyOf($target) : $target);
    }

    // PHP's storage seeks from its key, which `addAll` resets without moving the cursor.
    if ($method === 'seek' && $target instanceof SplObjectStorage) $target->rewind();

    error_clear_last();
    $result = $target->$method(...$args);
    if (str_starts_with(error_get_last()['message'] ?? '', 'Undefined array key')) {
        throw new OutOfBoundsException();
    }
    if ($method === 'setExtractFlags') return $target;
    // The WebAssembly build reports an empty heap's key, -1, as an unsigned number.
    if ($method === 'key' && $result === 4294967295) return -1;
    $type = (new ReflectionMethod($target, $method))->getTentativeReturnType();
    return "$type" === 'true' ? null : $result;
}

function run(array $program): array
{
    $tokens = array_map(fn($id) => new Token($id), range(0, 7));
    $decode = fn($args) => array_map(fn($arg) => argument($arg, $tokens), $args);
    $target = roomy(new $program['type'](...$decode($program['args'])));

    $trace = [];
    $highest = PHP_INT_MIN;
    foreach ($program['calls'] as $call) {
        $method = array_shift($call);
        $keys = method_exists($target, 'append') ? array_keys($target->getArrayCopy()) : [];
        $highest = max([$highest, ...array_filter($keys, is_int(...))]);
        if ($method === 'exchangeArray') $highest = PHP_INT_MIN;
        $result = outcome(function () use (&$target, $method, $call, $decode) {
            return perform($target, $method, $decode($call));
        });
        $failure = $result['throws'] ?? null;
        $log = Log::take();
        // PHP drops the top when extracting it fails, and loses its place when a seek does.
        if ($failure === 'DomainException' && $method !== 'insert') return [...$trace, 'trap'];
        // Depending on how an array happens to be stored, PHP may forget its highest key.
        $appends = $method === 'append' || ($method === 'offsetSet' && $call[0] === null);
        if ($appends && method_exists($target, 'append')) {
            if (array_key_last($target->getArrayCopy()) <= $highest) return [...$trace, 'trap'];
        }
        if ($failure && $method === 'seek') $target->rewind();
        $trace[] = [$method, $result, $log, count($target)];
    }
    return $trace;
}
