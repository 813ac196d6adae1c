import lessons from '../../../.content/lessons.json';

export { lessons };

const programs = lessons.flatMap((lesson) => lesson.programs.map((one) => ({ ...one, lesson })));

export const programNamed = (name) => programs.find((one) => one.name === name);
export const FIRST = programNamed('newsletter');
