<?php

const LINE_CALLS = ['fgets', 'fgetcsv', 'current', 'step', 'valid', 'key', 'toString'];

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
    if ($method === 'step') return [translate($file->current()), $file->next()];
    if ($method === 'toString') return "$file";

    $position = $file->ftell();
    $result = $file->$method(...$args);
    // After a cut, PHP may have moved (in memory) or may still believe that it is at the end.
    if ($method === 'ftruncate') $file->fseek($position);
    if ($method === 'valid') return $result;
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
        $file = new SplFileObject('/tmp/subject', $program['mode']);
    }
    $file->setCsvControl(...$program['control']);
    $file->setFlags($program['flags']);

    $trace = [];
    foreach ($program['calls'] as $call) {
        $method = array_shift($call);
        // With READ_AHEAD, PHP is not valid until it has been rewound.
        if ($method === 'valid' && $program['flags'] & 2) continue;
        // At the end of a file, lines differ on purpose.
        if (in_array($method, LINE_CALLS) && $file->ftell() >= $file->fstat()['size']) continue;
        $trace[] = [$method, outcome(fn() => perform($file, $method, $call)), $file->ftell()];
    }
    return $trace;
}
