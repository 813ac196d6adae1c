interface Row {
  readonly points: number;
  record(scored: number, conceded: number): void;
}

class FootballRow implements Row {
  points = 0;
  record(scored: number, conceded: number) {
    if (scored > conceded) this.points += 3;
    else if (scored === conceded) this.points += 1;
  }
}

class RugbyRow implements Row {
  points = 0;
  record(scored: number, conceded: number) {
    if (scored > conceded) this.points += 4;
    else if (scored === conceded) this.points += 2;
    else if (conceded - scored <= 7) this.points += 1; // A narrow loss.
  }
}

abstract class League {
  #rows = new Map<string, Row>();

  // The factory method.
  protected abstract createRow(): Row;

  play(home: string, homeScore: number, away: string, awayScore: number) {
    this.#rowOf(home).record(homeScore, awayScore);
    this.#rowOf(away).record(awayScore, homeScore);
  }

  table() {
    return [...this.#rows]
      .sort(([, a], [, b]) => b.points - a.points)
      .map(([team, row]) => `${team} ${row.points}`)
      .join(', ');
  }

  #rowOf(team: string) {
    const row = this.#rows.get(team) ?? this.createRow();
    this.#rows.set(team, row);
    return row;
  }
}

class FootballLeague extends League {
  protected createRow(): Row {
    return new FootballRow();
  }
}

class RugbyLeague extends League {
  protected createRow(): Row {
    return new RugbyRow();
  }
}

for (const league of [new FootballLeague(), new RugbyLeague()]) {
  league.play('Otters', 5, 'Herons', 3);
  league.play('Foxes', 3, 'Otters', 3);
  console.log(`${league.constructor.name}: ${league.table()}`);
}

export {};
