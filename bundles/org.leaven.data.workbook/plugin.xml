<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.leaven.data.readers">
    <reader id="xlsx" label="Workbook: xlsx, xls or ods" class="org.leaven.data.workbook.WorkbookReader"/>
  </extension>
</plugin>
