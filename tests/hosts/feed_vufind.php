<?php
// As much of VuFind as the feed's template touches. It reads JSON and writes the record's table; see test_feed_recipes.py.
set_error_handler(fn ($level, $message) => throw new ErrorException($message));

class View
{
    public $driver, $data;

    public function __construct(public array $given) { $this->driver = $this; }
    public function layout() { return (object)['userLang' => $this->given['lang']]; }
    public function escapeHtml(string $text) { return htmlspecialchars($text); }
    public function record($driver) { return $this; }
    public function getLink($type, $title) { return '/Search/Results?lookfor=' . urlencode($title); }
    public function getFields($tag) { return $this->given['fields'] ?? throw new Exception('Invalid MARC record'); }

    public function tryMethod($name)
    {
        return ['getMarcReader' => $this, 'getUniqueID' => '42', 'getPreviousTitles' => ['Own <780>']][$name] ?? null;
    }

    public function row($options)
    {
        if (!$this->data = $this->tryMethod($options['dataMethod'])) {
            return '';
        }
        ob_start();
        include "{$this->given['recipes']}/{$options['template']}";
        return trim(ob_get_clean());
    }
}

$view = new View(json_decode(stream_get_contents(STDIN), true));
$ini = parse_ini_string($view->given['ini'], true);
$rows = ['Previous Title' => ['dataMethod' => 'getPreviousTitles'], 'New Title' => ['dataMethod' => 'getNewerTitles']];
echo '<table>';
foreach ($rows + array_fill_keys($ini['core'], []) as $label => $stock) {
    $html = $view->row($ini["Field_$label"] + $stock);
    echo $html ? "<tr><th>$label</th><td class='" . ($stock ? 'own' : 'ours') . "'>$html</td></tr>" : '';
}
echo '</table>';
