import '../src/index.js';
import { Desk } from './desk.js';
import { byId } from './dom.js';
import { watchIntake } from './intake.js';
import { Screen } from './screen.js';
import { IS_HOSTED } from './shipped.js';

let drawing: Promise<void> | undefined;

/** Changes come in bursts, and some from inside the panel's own drawing. */
const desk = new Desk(() => {
  drawing ??= Promise.resolve().then(() => {
    drawing = undefined;
    screen.draw();
  });
});
const screen = new Screen(desk);

byId('take-builder').hidden = !IS_HOSTED;
byId('search').addEventListener('fuzzy-results', ({ detail }) => {
  byId('search').classList.toggle('fruitless', !detail.total && !!detail.query.trim());
});
watchIntake(async (reading) => {
  const before = desk.current;
  await desk.bring(reading);
  await drawing;
  // A new project is there to be tried. An update has its report to be read first.
  if (desk.current === before || desk.report) return;
  await screen.preview?.box.updateComplete;
  screen.preview?.box.focus();
});
void desk.resume();
