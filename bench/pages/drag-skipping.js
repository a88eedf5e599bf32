import './drag-cardstock.js';
import './skipping.js';
