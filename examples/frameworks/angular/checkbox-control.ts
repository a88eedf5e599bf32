import { Directive, forwardRef } from '@angular/core';
import { CheckboxControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';

/** Has Angular's forms treat <cs-checkbox> as they do a native checkbox. */
@Directive({
  selector: 'cs-checkbox',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => CheckboxControl), multi: true },
  ],
})
export class CheckboxControl extends CheckboxControlValueAccessor {}
