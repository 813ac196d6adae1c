// Context: the facts that a rule is held against.
export type Transcript = Set<string>;

// Expression: any rule, large or small.
interface Rule {
  isMet(passed: Transcript): boolean;
}

// Terminal expression: the name of one course.
class Course implements Rule {
  constructor(readonly name: string) {}

  isMet(passed: Transcript) {
    return passed.has(this.name);
  }
}

// Nonterminal expressions: rules that are made of smaller rules.
class All implements Rule {
  constructor(readonly rules: Rule[]) {}

  isMet(passed: Transcript) {
    return this.rules.every((rule) => rule.isMet(passed));
  }
}

class Any implements Rule {
  constructor(readonly rules: Rule[]) {}

  isMet(passed: Transcript) {
    return this.rules.some((rule) => rule.isMet(passed));
  }
}

// Builds the tree for a rule, with one case for each line of the grammar.
function parse(data: unknown): Rule {
  if (typeof data === 'string') return new Course(data);
  if (Array.isArray(data)) {
    const [word, ...rest] = data;
    if (word === 'all') return new All(rest.map(parse));
    if (word === 'any') return new Any(rest.map(parse));
  }
  throw new SyntaxError(`${JSON.stringify(data)} is not a rule`);
}

// This text could come from a file or a database.
const text = '["all", "algebra", ["any", "java", "python"]]';
const graphics = parse(JSON.parse(text));

const students = [['algebra', 'python'], ['java', 'python'], ['algebra']];
for (const courses of students) {
  const verdict = graphics.isMet(new Set(courses)) ? 'may' : 'may not';
  console.log(`With ${courses.join(' and ')}, you ${verdict} take graphics.`);
}
