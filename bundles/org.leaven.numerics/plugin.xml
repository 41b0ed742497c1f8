<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="integrators" name="Integrators" schema="schema/integrators.exsd"/>
  <extension point="org.leaven.numerics.integrators">
    <integrator id="rodas" label="Rosenbrock methods of orders 4 and 5, for stiff systems"
        class="org.leaven.numerics.rosenbrock.Rodas"/>
    <integrator id="dormand-prince" label="Explicit Runge-Kutta pair of order 5, for systems that are not stiff"
        class="org.leaven.numerics.explicit.DormandPrince"/>
  </extension>
</plugin>
