<?php

const LINE_CALLS = ['fgets', 'fgetcsv', 'current', 'step', 'valid', 'key', 'toString'];

/** Logs the calls of its methods, and makes its lines in the way that `$hook` names. */
class Hooked extends SplFileObject
{
    public string $hook;

    public function getCurrentLine(): string
    {
        Log::add('getCurrentLine');
        return match ($this->hook) {
            'wrap' => '<' . parent::getCurrentLine() . '>',
            'strip' => trim($this->fgets(), "a\r\n"),
            'char' => "[{$this->fgetc()}]{$this->fgets()}",
        };
    }

    public function rewind(): void { Log::add('rewind'); parent::rewind(); }
    public function valid(): bool { Log::add('valid'); return parent::valid(); }
    public function current(): string|array|false { Log::add('current'); return parent::current(); }
    public function key(): int { Log::add('key'); return parent::key(); }
    public function next(): void { Log::add('next'); parent::next(); }
    public function eof(): bool { Log::add('eof'); return parent::eof(); }
    public function fgets(): string { Log::add('fgets'); return parent::fgets(); }
}

function isSpent(SplFileObject $file): bool
{
    return $file->ftell() >= $file->fstat()['size'];
}

/** A loop that makes one of the calls in each round. */
function meddle(SplFileObject $file, array $calls): array
{
    $rounds = [];
    foreach ($file as $key => $line) {
        $rounds[] = [$key, translate($line)];
        if (!$calls || isSpent($file)) break;
        $call = array_shift($calls);
        $rounds[] = perform($file, $call[0], array_slice($call, 1));
        if (isSpent($file)) break;
        // Here `next()` passes over a line that nobody has read; in PHP it does not.
        $file->current();
    }
    return $rounds;
}

/** A blank line is `[null]` in PHP and `[]` here, and `false` for "none" is `undefined`. */
function translate(mixed $value): mixed
{
    return $value === [null] ? [] : ($value === false ? null : $value);
}

function perform(SplFileObject $file, string $method, array $args): mixed
{
    if ($method === 'foreach') {
        $pairs = array_map(fn($pair) => [$pair[0], translate($pair[1])], pairs($file));
        // After a final line break, PHP finds one more, empty line.
        if ($pairs && end($pairs)[1] === '') array_pop($pairs);
        $file->rewind();
        return $pairs;
    }
    if ($method === 'meddle') return meddle($file, $args[0]);
    if ($method === 'step') return [translate($file->current()), $file->next()];
    if ($method === 'toString') return "$file";

    $position = $file->ftell();
    $result = $file->$method(...$args);
    // After a cut, PHP may have moved (in memory) or may still believe that it is at the end.
    if ($method === 'ftruncate') $file->fseek($position);
    if ($method === 'valid' || $method === 'eof') return $result;
    $failed = $result === ($method === 'fseek' ? -1 : false);
    if ($failed && !in_array($method, ['fgetc', 'fgetcsv', 'current'])) throw new RuntimeException();
    return $method === 'ftruncate' ? null : translate($result);
}

function run(array $program): array
{
    if ($program['mode'] === 'temp') {
        $file = new SplTempFileObject();
        $file->fwrite($program['content']);
        $file->rewind();
    } else {
        file_put_contents('/tmp/subject', $program['content']);
        if ($program['mode'][0] === 'x') unlink('/tmp/subject');
        $file = new (isset($program['hook']) ? Hooked::class : SplFileObject::class)('/tmp/subject', $program['mode']);
        if (isset($program['hook'])) $file->hook = $program['hook'];
    }
    $file->setCsvControl(...$program['control']);
    $file->setFlags($program['flags']);

    $reads = !in_array($program['mode'], ['w', 'a', 'x', 'c']);
    $trace = [];
    foreach ($program['calls'] as $call) {
        $method = array_shift($call);
        // With READ_AHEAD, PHP is not valid until it has been rewound.
        if ($method === 'valid' && $program['flags'] & 2) continue;
        // At the end of a file, lines differ on purpose.
        if ($reads && in_array($method, LINE_CALLS) && isSpent($file)) continue;
        $result = outcome(fn() => perform($file, $method, $call));
        // After an append, PHP counts on from where it was, and not from where the bytes went.
        if ($method === 'fwrite' && $program['mode'][0] === 'a') $file->fseek(0, SEEK_END);
        $trace[] = [$method, $result, $file->ftell(), Log::take()];
    }
    if ($program['mode'] !== 'temp') $trace[] = file_get_contents('/tmp/subject');
    return $trace;
}
