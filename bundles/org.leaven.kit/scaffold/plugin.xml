<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.leaven.engine.reactors">
    <reactor id="@ID@" label="@TYPE@" type="model/reactor.ecore#//@TYPE@"
        class="@BUNDLE@.@TYPE@" template="@ID@-example"/>
  </extension>
  <extension point="org.leaven.engine.library">
    <example id="@ID@-example" label="An example of @TYPE@" file="model/template.leaven"/>
  </extension>
</plugin>
