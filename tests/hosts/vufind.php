<?php
// As much of VuFind as the recipe touches. Call: php vufind.php RECIPE row|tab SERVER RECORD_AS_JSON

namespace VuFind\RecordTab {
    abstract class AbstractBase
    {
        public $driver;

        protected function getRecordDriver()
        {
            return $this->driver;
        }
    }
}

namespace {
    [, $recipe, $what, $server, $json] = $argv;
    $record = json_decode($json, true);
    set_error_handler(fn ($level, $message) => throw new ErrorException($message));

    $driver = new class ($record) {
        public function __construct(private $record) {}
        public function tryMethod($name) { return method_exists($this, $name) ? $this->$name() : null; }
        public function getMarcReader() { return $this; }
        public function getRawMarcData() { return $this->record['marc']; }
        public function getRawData() { return $this->record['solr'] ?? []; }
        public function getLeader() { return $this->record['leader']; }
        public function getFields($tag) { return $this->record[$tag] ?? []; }
        public function getSubfield($field, $code) { return $field[$code] ?? ''; }
    };
    $view = new class ($driver) {
        public $tab;
        public function __construct(public $driver) {}
        public function escapeHtmlAttr($text) { return htmlspecialchars($text); }
        public function transEsc($text) { return htmlspecialchars($text); }
        public function url($route) { return '/Search/Results'; }
        public function layout() { return (object)['userLang' => 'en-gb']; }
        public function show($template) { include $template; }
    };
    $templates = "$recipe/themes/zdbdisplay_mixin/templates";
    if ($what === 'row') {
        $view->show("$templates/RecordDriver/DefaultRecord/zdbdisplay.phtml");
        exit;
    }

    $http = new class {
        public function post($url, $body, $type, $timeout, $headers)
        {
            $header = "Content-Type: $type\r\nAccept-Language: {$headers['Accept-Language']}";
            $options = ['method' => 'POST', 'header' => $header, 'content' => $body, 'timeout' => $timeout, 'ignore_errors' => true];
            $text = file_get_contents($url, false, stream_context_create(['http' => $options]));
            return new class ($text, $http_response_header[0]) {
                public function __construct(private $text, private $status) {}
                public function isSuccess() { return str_contains($this->status, ' 200 '); }
                public function getBody() { return $this->text; }
            };
        }
    };
    require "$recipe/module/ZdbDisplay/Module.php";
    $module = new ZdbDisplay\Module();
    $folder = $module->getAutoloaderConfig()['Laminas\Loader\StandardAutoloader']['namespaces']['ZdbDisplay'];
    spl_autoload_register(fn ($class) => require $folder . strtr(substr($class, strlen('ZdbDisplay')), '\\', '/') . '.php');
    $config = $module->getConfig();
    $config['zdbdisplay']['server'] = $server;
    $container = new class (['Config' => $config, 'VuFindHttp\HttpService' => $http]) {
        public function __construct(private $services) {}
        public function get($name) { return $this->services[$name]; }
    };
    $tabs = $config['vufind']['plugin_managers']['recordtab'];
    $class = $tabs['aliases']['zdbfootnotes'];
    $view->tab = (new $tabs['factories'][$class]())($container, $class);
    $view->tab->driver = $driver;
    if ($view->tab->isActive()) {
        $view->show("$templates/RecordTab/footnotes.phtml");
    }
}
