<?php

enum Suit { case Hearts; case Spades; }

class Account
{
    public $id;
    protected $owner;
    private $secret;

    public function __construct($id, $owner, $secret)
    {
        [$this->id, $this->owner, $this->secret] = [$id, $owner, $secret];
    }
}

/** Writes its values one after another, as a `Serializable` class commonly does. */
class Old implements Serializable
{
    public array $values = [];

    public function serialize()
    {
        return implode('|', array_map(serialize(...), $this->values));
    }

    public function unserialize($payload)
    {
        $this->values = [unserialize($payload)];
    }
}

/** Hides its value from whoever does not have the class. */
class Packed extends Old
{
    public function serialize()
    {
        return '#' . bin2hex(parent::serialize());
    }

    public function unserialize($payload)
    {
        parent::unserialize(hex2bin(substr($payload, 1)));
    }
}

/** The value that a recipe describes. `$objects` are those built so far, for sharing and cycles. */
function build(array $recipe, array &$objects): mixed
{
    [$kind, $detail] = $recipe;
    $inner = function ($part) use (&$objects) { return build($part, $objects); };
    $keep = function ($object) use (&$objects) { return $objects[] = $object; };

    switch ($kind) {
        case 'plain': return $detail;
        case 'int': return (int) $detail;
        case 'float': return unpack('E', hex2bin($detail))[1];
        case 'bytes': return hex2bin($detail);
        case 'enum': return constant("Suit::$detail");
        case 'again': return $objects ? $objects[$detail % count($objects)] : null;
        case 'list': return array_map($inner, $detail);
        case 'map': return array_map($inner, array_column($detail, 1, 0));
        case 'Old':
        case 'Packed':
            $old = $keep(new $kind());
            $old->values = array_map($inner, $detail);
            return $old;
        case 'wrap':
            // It wraps a new container or object, or else the last container that was built.
            $arrays = array_filter($objects, fn($one) => $one instanceof ArrayObject || $one instanceof ArrayIterator);
            $wrapped = $recipe[2] ? $inner($recipe[2]) : (end($arrays) ?: []);
            return $keep(new $detail($wrapped, 0));
        case 'Account':
            $account = $keep(new Account(null, null, null));
            $account->__construct(...array_map($inner, $detail));
            return $account;
    }

    $object = $keep($kind === 'SplFixedArray' ? new SplFixedArray(count($detail)) : new $kind());
    $flags = $recipe[2] ?? 0;
    foreach ($detail as $index => $part) {
        match ($kind) {
            'stdClass' => $object->{$part[0]} = $inner($part[1]),
            'ArrayObject', 'ArrayIterator' => $object[$part[0]] = $inner($part[1]),
            'SplFixedArray' => $object[$index] = $inner($part),
            'SplObjectStorage' => $object[$keep(new stdClass())] = $inner($part),
            'SplMinHeap', 'SplMaxHeap' => $object->insert($inner($part)),
            'SplPriorityQueue' => $object->insert($inner($part[1]), $inner($part[0])),
            default => $object->push($inner($part)),
        };
    }
    if ($object instanceof SplDoublyLinkedList) {
        $object->setIteratorMode($kind === 'SplDoublyLinkedList' ? $flags : $object->getIteratorMode() & 2 | $flags & 1);
    }
    if ($object instanceof SplPriorityQueue) $object->setExtractFlags($flags ?: 1);
    if (method_exists($object, 'setFlags')) $object->setFlags($flags & 1);
    return $object;
}

function fresh(array $recipe): mixed
{
    $objects = [];
    return build($recipe, $objects);
}
