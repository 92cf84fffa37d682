<?php

namespace ZdbDisplay\RecordTab;

class FootnotesFactory
{
    public function __invoke($container, $name, ?array $options = null)
    {
        $config = $container->get('Config')['zdbdisplay'];
        return new Footnotes($container->get(\VuFindHttp\HttpService::class), $config['server'], $config['timeout']);
    }
}
