<?php

return [
    'css' => ['zdbdisplay-host.css'],
    'js' => ['zdbdisplay-host.js'],
];
