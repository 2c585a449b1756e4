do|done|double|down
