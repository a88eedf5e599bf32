import { check, field, note, section, type Checklist } from './model.js';

export const sampleChecklist = (): Checklist =>
  section(
    'Opening the tea room',
    section(
      'Front of house',
      check('Unlock the door and turn the sign', true),
      check('Chalk up the cake of the day', true),
      section(
        'Tables',
        check('Fresh flowers on each'),
        section('On the terrace', check('Wipe off the dew'), check('Open the parasols')),
      ),
    ),
    section(
      'Kitchen',
      note('The big oven needs twenty minutes to warm up, so light it before anything else.'),
      check('Scones in by half past seven'),
      field('Fridge temperature'),
    ),
    section('Till', check('Count the float'), check('Load a new paper roll'), field('Counted by')),
  );
