require('./bundle.js').worker();
