import './board-cardstock.js';
import './skipping.js';
