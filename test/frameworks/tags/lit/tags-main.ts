import { addAside } from '../lists';
import './lists';

addAside().append(document.createElement('shop-lists'));
