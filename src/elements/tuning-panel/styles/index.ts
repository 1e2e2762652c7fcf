import { barStyles } from '../../bar.js';
import { controlStyles } from './controls.js';
import { inputStyles } from './inputs.js';
import { layoutStyles } from './layout.js';
import { lookStyles } from './look.js';
import { publishBarStyles } from './publish-bar.js';
import { ruleStyles } from './rules.js';
import { tabStyles } from './tabs.js';
import { testBoxStyles } from './test-box.js';

/** The layout and the look come last, since they adapt the others to the room that there is. */
export const styles = [
  barStyles,
  controlStyles,
  inputStyles,
  testBoxStyles,
  tabStyles,
  ruleStyles,
  publishBarStyles,
  layoutStyles,
  lookStyles,
];
