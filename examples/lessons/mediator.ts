import { Subject } from 'spl-ts';

type Weather = { degrees: number; raining: boolean };

// A report holds some of the weather's fields.
const reports = new Subject<Partial<Weather>>();

// The colleagues.
const thermometer = {
  report: (degrees: number) => reports.notify({ degrees }),
};
const rainSensor = {
  report: (raining: boolean) => reports.notify({ raining }),
};
const vent = {
  turn: (on: boolean) => console.log(`  vent ${on ? 'on' : 'off'}`),
};

// A log.
reports.on((report) => console.log(JSON.stringify(report)));

// The mediator.
let weather: Weather = { degrees: 18, raining: false };
reports.on((report) => {
  weather = { ...weather, ...report };
  vent.turn(weather.degrees > 25 && !weather.raining);
});

thermometer.report(30);
rainSensor.report(true);
rainSensor.report(false);
