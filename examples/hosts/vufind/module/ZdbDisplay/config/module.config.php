<?php

use ZdbDisplay\RecordTab\Footnotes;
use ZdbDisplay\RecordTab\FootnotesFactory;

return [
    'zdbdisplay' => ['server' => 'http://127.0.0.1:8000', 'timeout' => 2], // seconds
    'vufind' => [
        'plugin_managers' => [
            'recordtab' => [
                'factories' => [Footnotes::class => FootnotesFactory::class],
                'aliases' => ['zdbfootnotes' => Footnotes::class],
            ],
        ],
    ],
];
