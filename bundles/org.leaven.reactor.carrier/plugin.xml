<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.leaven.engine.reactors">
    <reactor
        id="carrier-biofilm"
        label="Carrier biofilm column"
        type="model/carrier.ecore#//CarrierColumn"
        class="org.leaven.reactor.carrier.CarrierColumn"
        sketch="org.leaven.reactor.carrier.ColumnSketch"
        template="yeast-carrier"/>
  </extension>
</plugin>
