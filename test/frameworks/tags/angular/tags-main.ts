import { bootstrapApplication } from '@angular/platform-browser';
import { addAside } from '../lists';
import { Lists } from './lists';

addAside().append(document.createElement('shop-lists'));
bootstrapApplication(Lists);
