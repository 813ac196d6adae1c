<?php

/** An iterator that knows nothing of SPL's classes, and cannot seek. */
class Plain implements Iterator
{
    private int $at = 0;
    public function __construct(private array $items) {}
    public function rewind(): void { $this->at = 0; }
    public function valid(): bool { return $this->at < count($this->items); }
    public function current(): mixed { return $this->items[$this->at] ?? null; }
    public function key(): mixed { return "k$this->at"; }
    public function next(): void { $this->at++; }
}

class Short extends FilterIterator
{
    public function accept(): bool { return strlen($this->current() ?? '') < 2; }
}

class NotFirst extends RecursiveFilterIterator
{
    public function accept(): bool { return $this->key() !== 0; }
}

/** A tree whose branches of exactly two cannot be entered. */
class Brittle extends RecursiveArrayIterator
{
    public function getChildren(): ?RecursiveArrayIterator
    {
        if (count(parent::current()) === 2) throw new DomainException();
        return parent::getChildren();
    }
}

const HOOKS = [
    'rewind', 'valid', 'current', 'key', 'next', 'seek', 'accept', 'hasChildren', 'getChildren',
    'hasNext', 'beginIteration', 'endIteration', 'beginChildren', 'endChildren', 'nextElement',
    'callHasChildren', 'callGetChildren',
];

/** A subclass that logs each call of a method that can be overridden. */
function spyOn(string $type): string
{
    if (class_exists("Spy$type")) return "Spy$type";
    $methods = '';
    foreach (array_filter(HOOKS, fn($name) => method_exists($type, $name)) as $name) {
        $method = new ReflectionMethod($type, $name);
        $returns = $method->getTentativeReturnType() ?? $method->getReturnType();
        $return = in_array("$returns", ['void', 'never']) ? '' : 'return';
        $parameter = $name === 'seek' ? '$position' : '';
        $depth = method_exists($type, 'getDepth') ? '{$this->getDepth()}' : '';
        $methods .= "public function $name($parameter): $returns {
            Log::add(\"$type.$name$depth\");
            $return parent::$name($parameter);
        }";
    }
    eval("class Spy$type extends $type { $methods }");
    return "Spy$type";
}

function argument(mixed $value): mixed
{
    if (!is_array($value)) return $value;
    if (isset($value['type'])) return build($value);
    if (isset($value['regex'])) return "/{$value['regex']}/";
    if (isset($value['entries'])) return array_map(argument(...), array_column($value['entries'], 1, 0));
    if (!isset($value['drop'])) return array_map(argument(...), $value);

    $drop = $value['drop'];
    return function ($item, $key) use ($drop) {
        $text = json_encode(plain([$key, $item]));
        Log::add("callback($text)");
        return strlen($text) % 3 !== $drop;
    };
}

function build(array $spec): Iterator
{
    $type = $spec['spy'] ? spyOn($spec['type']) : $spec['type'];
    $iterator = new $type(...array_map(argument(...), $spec['args']));
    foreach ($spec['setup'] as $call) perform($iterator, $call);
    return $iterator;
}

function perform(Iterator $iterator, array $call): mixed
{
    $method = array_shift($call);
    $args = array_map(argument(...), $call);
    if ($method === 'foreach') return pairs($iterator);
    if ($method === 'values') {
        $values = [];
        foreach ($iterator as $value) if (array_push($values, $value) === $args[0]) break;
        return $values;
    }
    if ($method === 'replacement') return $iterator->replacement = $args[0];
    if ($method === 'toString') $method = '__toString';
    if (!method_exists($iterator::class, $method)) return 'absent';

    $result = $iterator->$method(...$args);
    if ($method === 'attachIterator') return $iterator;
    // PHP lets a private bit, which says that the iterator is valid, show among the flags.
    if ($method === 'getFlags') return $result & 0xffff;
    return $method === 'getMaxDepth' && $result === false ? null : $result;
}

function run(array $program): array
{
    try {
        $iterator = build($program['stack']);
    } catch (OutOfBoundsException) {
        Log::take();
        return ['trap'];
    } catch (Throwable $error) {
        return [$error::class, Log::take()];
    }

    $trace = [Log::take()];
    foreach ($program['calls'] as $call) {
        $result = outcome(fn() => perform($iterator, $call));
        $log = Log::take();
        $failure = is_array($result) ? $result['throws'] ?? null : null;
        // PHP throws where a window lies past its source, and loses its place when a seek fails.
        if ($failure === 'OutOfBoundsException' && $call[0] !== 'seek') return [...$trace, 'trap'];
        $trace[] = [$call[0], $result, in_array($call[0], ['current', 'getEntry']) ? '' : $log];
        if ($failure && $failure !== 'BadMethodCallException') break;
    }
    return $trace;
}
