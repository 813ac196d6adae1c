// A call that a release answered keeps its answer. One that it refused is free to change.
import { resultOfNode } from '../child.js';
import { recorded } from '../files.js';

const answersNow = (version) => resultOfNode(['answers/answer.js', version]);

/** For each subject, each answer with the arguments that gave it. */
export function recordAnswers(version) {
  return Object.entries(answersNow(version)).map(([subject, answers]) => {
    const grouped = new Map();
    for (const [args, answer] of Object.entries(answers)) {
      if (!answer.startsWith('Uncaught'))
        grouped.set(answer, [...(grouped.get(answer) ?? []), args]);
    }
    return { subject, answers: [...grouped] };
  });
}

export function checkAnswers(version) {
  const all = answersNow(version);
  const calls = recorded(version, 'answers').flatMap(({ subject, answers }) =>
    answers.flatMap(([was, lists]) =>
      lists.map((args) => ({ subject, args, was, now: all[subject][args] })),
    ),
  );
  const failures = calls
    .filter(({ was, now }) => was !== now)
    .map(
      ({ subject, args, was, now }) => `${version} ${subject}(${args})\nwas: ${was}\nnow: ${now}`,
    );
  return { summary: `${calls.length} calls`, failures };
}
