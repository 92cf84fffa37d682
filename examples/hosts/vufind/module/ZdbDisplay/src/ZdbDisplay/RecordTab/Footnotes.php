<?php

namespace ZdbDisplay\RecordTab;

/** A tab with the footnotes of a serial, which a zdbdisplay server renders from the record's own MARC. */
class Footnotes extends \VuFind\RecordTab\AbstractBase
{
    public function __construct(private $http, private string $server, private float $timeout)
    {
    }

    public function getDescription()
    {
        return 'Notes';
    }

    public function isActive()
    {
        $marc = $this->getRecordDriver()->tryMethod('getMarcReader');
        return $marc && in_array(substr($marc->getLeader(), 7, 1), ['s', 'i'], true);
    }

    /** Empty if the title has no footnotes, or the server does not answer in time. */
    public function getHtml(string $lang, string $linkUrl): string
    {
        $query = http_build_query(['to' => 'html', 'parts' => 'footnotes', 'link_url' => $linkUrl]);
        $marc = $this->getRecordDriver()->getRawMarcData();
        try {
            $headers = ['Accept-Language' => $lang];
            $response = $this->http->post("$this->server/render?$query", $marc, 'application/octet-stream', $this->timeout, $headers);
        } catch (\Exception $error) {
            return '';
        }
        return $response->isSuccess() ? trim($response->getBody()) : '';
    }
}
