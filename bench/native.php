<?php
// Times one row in native PHP, on the same input and to the same checksum: php native.php ROW SIZE [PATH]

[, $row, $size] = $argv;
$path = $argv[3] ?? '';

$numbers = [];
for ($i = 0, $state = 85; $i < $size; $i++) $numbers[] = ($state = $state * 48271 % 2147483647) / 2147483647;
$integers = array_map(fn($number) => (int) floor($number * 1e6), $numbers);

function fold(int $sum, int $integer): int { return ($sum * 31 + $integer) << 32 >> 32; }

function total(iterable $integers): int
{
    $sum = 0;
    foreach ($integers as $integer) $sum = fold($sum, $integer);
    return $sum;
}

function nest(array $items, int $levels): array
{
    if ($levels === 1) return $items;
    $width = max(1, (int) round(count($items) ** (1 / $levels)));
    $edge = fn($i) => intdiv(count($items) * $i, $width);
    return array_map(fn($i) => nest(array_slice($items, $edge($i), $edge($i + 1) - $edge($i)), $levels - 1), range(0, $width - 1));
}

class Cheapest extends SplHeap
{
    protected function compare($a, $b): int { return $b->cost <=> $a->cost; }
}

$objects = array_map(fn($cost, $id) => (object) compact('id', 'cost'), $numbers, array_keys($numbers));
$tree = nest($integers, 6);
$records = array_map(fn($id) => [
    'id' => $id,
    'name' => ($n = $integers[$id]) % 10 ? "Customer $n" : "Zoë $n",
    'email' => "user$n@example.com",
    'balance' => $n + 0.25,
    'active' => $n % 2 === 0,
    'note' => null,
    'tags' => ['new', 'group-' . $n % 7],
], range(0, $size / 10 - 1));
$text = serialize($records);

$work = function () use ($row, $size, $path, $numbers, $integers, $objects, $tree, $records, $text): int {
    $sum = 0;
    switch ($row) {
        case 'priorityQueue':
            $queue = new SplPriorityQueue();
            foreach ($numbers as $id => $priority) $queue->insert($id, $priority);
            return total($queue);
        case 'minHeap':
            $heap = new SplMinHeap();
            foreach ($numbers as $number) $heap->insert($number);
            foreach ($heap as $number) $sum = fold($sum, (int) ($number * 1e9));
            return $sum;
        case 'objectHeap':
            $heap = new Cheapest();
            foreach ($objects as $job) $heap->insert($job);
            foreach ($heap as $job) $sum = fold($sum, $job->id);
            return $sum;
        case 'queue':
        case 'stack':
            $list = $row === 'queue' ? new SplQueue() : new SplStack();
            foreach ($integers as $integer) $list->push($integer);
            for ($i = 0; $i < $size; $i++) $sum = fold($sum, $row === 'queue' ? $list->dequeue() : $list->pop());
            return $sum;
        case 'storage':
            $storage = new SplObjectStorage();
            foreach ($objects as $id => $object) $storage[$object] = $id;
            foreach ($objects as $object) if (isset($storage[$object])) $sum++;
            foreach ($objects as $object) unset($storage[$object]);
            return $sum + count($storage);
        case 'fixedArray':
            $array = new SplFixedArray($size);
            foreach ($integers as $i => $integer) $array[$i] = $integer;
            for ($i = 0; $i < $size; $i++) $sum = fold($sum, $array[$i]);
            return $sum;
        case 'filters':
            $evens = new CallbackFilterIterator(new ArrayIterator($integers), fn($n) => $n % 2 === 0);
            return total(new LimitIterator(new CallbackFilterIterator($evens, fn($n) => $n % 3 !== 0), 0, (int) ($size * 0.3)));
        case 'leaves':
            return total(new RecursiveIteratorIterator(new RecursiveArrayIterator($tree)));
        case 'walk':
            $files = new RecursiveIteratorIterator(new RecursiveDirectoryIterator($path, FilesystemIterator::SKIP_DOTS));
            foreach ($files as $file) $sum += strlen($file->getPathname());
            return $sum;
        case 'csv':
            $file = new SplFileObject($path);
            $file->setCsvControl(',', '"', '');
            $file->setFlags(SplFileObject::READ_CSV);
            foreach ($file as $fields) foreach ($fields as $field) $sum = fold($sum, strlen($field));
            return $sum;
        case 'unserializing':
            // JavaScript counts the two bytes of an "ë" as one character.
            foreach (unserialize($text) as $record) $sum += strlen($record['name']) - ($record['name'][0] === 'Z');
            return $sum;
        case 'serializing':
            return strlen(serialize($records));
    }
};

$checksum = $work();
$start = hrtime(true);
for ($runs = 0; $runs < 2 || hrtime(true) - $start < 3e8; $runs++) $work();
echo json_encode(['milliseconds' => (hrtime(true) - $start) / 1e6 / $runs, 'checksum' => $checksum]);
